/** Turns the response fields that a consumer reads, declared or measured, into a fixture's expectations. */
@NullMarked
package dev.parley.mock.internal.expectations;

import org.jspecify.annotations.NullMarked;
