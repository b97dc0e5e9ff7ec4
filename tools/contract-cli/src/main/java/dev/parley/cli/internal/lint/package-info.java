/** {@code parley lint}, and the forms of its output. */
@NullMarked
package dev.parley.cli.internal.lint;

import org.jspecify.annotations.NullMarked;
