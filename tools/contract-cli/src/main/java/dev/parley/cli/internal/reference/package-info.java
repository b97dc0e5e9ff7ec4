/** The {@code parley docs} command, which writes or serves an API reference. */
@NullMarked
package dev.parley.cli.internal.reference;

import org.jspecify.annotations.NullMarked;
