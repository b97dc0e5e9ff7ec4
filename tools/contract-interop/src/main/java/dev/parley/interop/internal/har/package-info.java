/** Reads HTTP Archive (HAR) files and converts their entries to draft fixtures. */
@NullMarked
package dev.parley.interop.internal.har;

import org.jspecify.annotations.NullMarked;
