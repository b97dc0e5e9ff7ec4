/** Finds the operation that a request is for. */
@NullMarked
package dev.parley.internal.routing;

import org.jspecify.annotations.NullMarked;
