/** The mock that tests use: its options, sessions and final checks. Nothing under {@code internal} is API. */
@NullMarked
package dev.parley.mock.internal;

import org.jspecify.annotations.NullMarked;
