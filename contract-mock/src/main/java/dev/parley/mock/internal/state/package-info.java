/** The stateful mock: finds the collections of a spec, and keeps what a test writes to them. */
@NullMarked
package dev.parley.mock.internal.state;

import org.jspecify.annotations.NullMarked;
