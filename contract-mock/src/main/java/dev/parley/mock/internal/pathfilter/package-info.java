/** Selects which paths of a real service a recording interceptor checks. */
@NullMarked
package dev.parley.mock.internal.pathfilter;

import org.jspecify.annotations.NullMarked;
