/** Finds what is wrong with a spec, and what would make it a better contract. Start at {@link dev.parley.analysis.lint.Linter}. */
@NullMarked
package dev.parley.analysis.lint;

import org.jspecify.annotations.NullMarked;
