/** Compares the calls that a mock received with the expected ones, and builds failure messages without secrets. */
@NullMarked
package dev.parley.junit5.internal.calls;

import org.jspecify.annotations.NullMarked;
