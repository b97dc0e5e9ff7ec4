/** Replays fixtures: prepares each, sends it, and judges the answer. */
@NullMarked
package dev.parley.provider.internal.replay;

import org.jspecify.annotations.NullMarked;
