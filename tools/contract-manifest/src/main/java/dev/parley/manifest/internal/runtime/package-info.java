/** Compares a manifest with what is really running. */
@NullMarked
package dev.parley.manifest.internal.runtime;

import org.jspecify.annotations.NullMarked;
