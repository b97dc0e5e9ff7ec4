/** Finds errors in a spec, and suggests improvements. Start at {@link dev.parley.analysis.lint.Linter}. */
@NullMarked
package dev.parley.analysis.lint;

import org.jspecify.annotations.NullMarked;
