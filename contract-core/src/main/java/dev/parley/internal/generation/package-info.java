/** Makes up values, requests and answers that fit a spec. */
@NullMarked
package dev.parley.internal.generation;

import org.jspecify.annotations.NullMarked;
