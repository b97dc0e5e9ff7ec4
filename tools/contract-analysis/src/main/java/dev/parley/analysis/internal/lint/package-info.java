/** The lint rules and their configured levels. */
@NullMarked
package dev.parley.analysis.internal.lint;

import org.jspecify.annotations.NullMarked;
