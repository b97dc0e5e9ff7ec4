/** {@code parley diff}: where its specs and consumers come from, and how its changes are printed. */
@NullMarked
package dev.parley.cli.internal.diff;

import org.jspecify.annotations.NullMarked;
