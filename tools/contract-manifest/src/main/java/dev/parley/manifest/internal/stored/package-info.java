/** Packs manifests for publishing, and reads them back from a store. */
@NullMarked
package dev.parley.manifest.internal.stored;

import org.jspecify.annotations.NullMarked;
