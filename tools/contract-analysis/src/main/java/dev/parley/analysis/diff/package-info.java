/**
 * Finds what a new version of a spec breaks, with counterexamples and the affected consumers. Start at
 * {@link dev.parley.analysis.diff.Diff}.
 */
@NullMarked
package dev.parley.analysis.diff;

import org.jspecify.annotations.NullMarked;
