/** Requests and responses made up from a spec. */
@NullMarked
package dev.parley.generation;

import org.jspecify.annotations.NullMarked;
