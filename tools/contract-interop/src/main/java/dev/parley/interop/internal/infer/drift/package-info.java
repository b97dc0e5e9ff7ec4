/** Compares traffic with an existing spec, and merges what is new into it. */
@NullMarked
package dev.parley.interop.internal.infer.drift;

import org.jspecify.annotations.NullMarked;
