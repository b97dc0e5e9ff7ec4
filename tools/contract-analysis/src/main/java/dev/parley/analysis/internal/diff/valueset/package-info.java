/**
 * The sets of values that JSON schemas allow, and how they are split into cases and tested for equality and overlap.
 */
@NullMarked
package dev.parley.analysis.internal.diff.valueset;

import org.jspecify.annotations.NullMarked;
