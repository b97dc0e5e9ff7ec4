/** {@code parley graph}. */
@NullMarked
package dev.parley.cli.internal.graph;

import org.jspecify.annotations.NullMarked;
