/** The rules of lint. */
@NullMarked
package dev.parley.analysis.internal.lint;

import org.jspecify.annotations.NullMarked;
