/** Manifests on their way into a store, and back. */
@NullMarked
package dev.parley.manifest.internal.stored;

import org.jspecify.annotations.NullMarked;
