/** Imports Pact and HAR files into the store as draft fixtures. */
@NullMarked
package dev.parley.interop.internal.importer;

import org.jspecify.annotations.NullMarked;
