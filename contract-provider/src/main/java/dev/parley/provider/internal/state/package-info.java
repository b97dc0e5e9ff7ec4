/** Finds the handlers of provider states, runs them, and cleans up after them. */
@NullMarked
package dev.parley.provider.internal.state;

import org.jspecify.annotations.NullMarked;
