/** The {@code parley graph} command. */
@NullMarked
package dev.parley.cli.internal.graph;

import org.jspecify.annotations.NullMarked;
