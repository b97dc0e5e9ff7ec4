/** The {@code parley lint} command and its output formats. */
@NullMarked
package dev.parley.cli.internal.lint;

import org.jspecify.annotations.NullMarked;
