/** Searches for a JSON value that matches a set of schemas. */
@NullMarked
package dev.parley.internal.generation.value;

import org.jspecify.annotations.NullMarked;
