/** Replays fixtures: selects them, sets up their states, sends their requests and validates the responses. */
@NullMarked
package dev.parley.provider.internal.replay;

import org.jspecify.annotations.NullMarked;
