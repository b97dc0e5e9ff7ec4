/** The HTTP client of a registry, and the store that is built on it. */
@NullMarked
package dev.parley.internal.remote;

import org.jspecify.annotations.NullMarked;
