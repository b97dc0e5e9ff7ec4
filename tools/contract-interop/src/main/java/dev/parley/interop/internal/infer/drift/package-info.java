/** Compares recorded traffic with an existing spec, and merges the differences into the spec. */
@NullMarked
package dev.parley.interop.internal.infer.drift;

import org.jspecify.annotations.NullMarked;
