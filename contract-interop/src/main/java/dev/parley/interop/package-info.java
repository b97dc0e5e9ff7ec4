/** Brings Pact and HAR files in as fixtures, and writes fixtures as Pact files. */
@NullMarked
package dev.parley.interop;

import org.jspecify.annotations.NullMarked;
