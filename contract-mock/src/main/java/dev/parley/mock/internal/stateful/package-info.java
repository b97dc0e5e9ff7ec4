/** The stateful mock, which creates, reads, updates and deletes the resources of a test. */
@NullMarked
package dev.parley.mock.internal.stateful;

import org.jspecify.annotations.NullMarked;
