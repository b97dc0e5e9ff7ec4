/** Finds the REST collections in a spec, with their operations and schemas. */
@NullMarked
package dev.parley.mock.internal.stateful.collection;

import org.jspecify.annotations.NullMarked;
