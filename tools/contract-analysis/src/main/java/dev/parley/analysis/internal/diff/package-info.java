/** Compares two specs operation by operation, and finds the consumers that each change touches. */
@NullMarked
package dev.parley.analysis.internal.diff;

import org.jspecify.annotations.NullMarked;
