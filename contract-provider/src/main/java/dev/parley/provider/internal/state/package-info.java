/** Finds and runs the handlers of provider states, and cleans up after them. */
@NullMarked
package dev.parley.provider.internal.state;

import org.jspecify.annotations.NullMarked;
