/** Tells what a new version of a spec breaks, with proof, and for whom. Start at {@link dev.parley.analysis.diff.Diff}. */
@NullMarked
package dev.parley.analysis.diff;

import org.jspecify.annotations.NullMarked;
