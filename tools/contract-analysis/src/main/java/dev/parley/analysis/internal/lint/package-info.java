/** The lint rules, their configured levels, and the collection of findings. */
@NullMarked
package dev.parley.analysis.internal.lint;

import org.jspecify.annotations.NullMarked;
