/** A registry as a store, over HTTP. */
@NullMarked
package dev.parley.internal.remote;

import org.jspecify.annotations.NullMarked;
