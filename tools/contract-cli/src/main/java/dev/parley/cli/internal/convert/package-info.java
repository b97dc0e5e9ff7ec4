/** The {@code parley convert} command. */
@NullMarked
package dev.parley.cli.internal.convert;

import org.jspecify.annotations.NullMarked;
