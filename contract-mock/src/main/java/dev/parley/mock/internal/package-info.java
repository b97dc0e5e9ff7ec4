/**
 * The mock that tests use: its options, its sessions and the checks at the end of a test. Nothing under
 * {@code internal} is API.
 */
@NullMarked
package dev.parley.mock.internal;

import org.jspecify.annotations.NullMarked;
