/** The {@code parley diff} command and its output formats. */
@NullMarked
package dev.parley.cli.internal.diff;

import org.jspecify.annotations.NullMarked;
