/** The {@code parley mock} command. */
@NullMarked
package dev.parley.cli.internal.mock;

import org.jspecify.annotations.NullMarked;
