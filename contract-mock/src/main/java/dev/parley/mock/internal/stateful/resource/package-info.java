/** The resources that a stateful mock stores, their ids, and the requests that address them. */
@NullMarked
package dev.parley.mock.internal.stateful.resource;

import org.jspecify.annotations.NullMarked;
