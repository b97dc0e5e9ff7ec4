/** {@code parley convert}. */
@NullMarked
package dev.parley.cli.internal.convert;

import org.jspecify.annotations.NullMarked;
