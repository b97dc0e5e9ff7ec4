/** Converts the bodies that a test supplies to JSON, and finds unknown fields in them. */
@NullMarked
package dev.parley.mock.internal.body;

import org.jspecify.annotations.NullMarked;
