/** Reads HTTP Archive (HAR) files. */
@NullMarked
package dev.parley.interop.internal.har;

import org.jspecify.annotations.NullMarked;
