/** Defines injected faults and selects those that apply to a request. */
@NullMarked
package dev.parley.mock.internal.fault;

import org.jspecify.annotations.NullMarked;
