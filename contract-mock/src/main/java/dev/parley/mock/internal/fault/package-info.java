/** Injected faults: what they are, and which of them strike a request. */
@NullMarked
package dev.parley.mock.internal.fault;

import org.jspecify.annotations.NullMarked;
