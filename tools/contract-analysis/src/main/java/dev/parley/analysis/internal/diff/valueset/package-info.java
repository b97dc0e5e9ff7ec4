/** The sets of values that JSON schemas allow: splitting them into cases, and testing equality and overlap. */
@NullMarked
package dev.parley.analysis.internal.diff.valueset;

import org.jspecify.annotations.NullMarked;
