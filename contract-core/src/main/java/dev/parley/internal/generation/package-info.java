/** Generates requests and responses that conform to a spec. */
@NullMarked
package dev.parley.internal.generation;

import org.jspecify.annotations.NullMarked;
