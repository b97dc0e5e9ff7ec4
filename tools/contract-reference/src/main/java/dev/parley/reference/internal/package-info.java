/** Builds the API reference that {@code parley docs} writes. */
@NullMarked
package dev.parley.reference.internal;

import org.jspecify.annotations.NullMarked;
