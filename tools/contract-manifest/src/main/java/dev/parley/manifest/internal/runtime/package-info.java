/** Compares a manifest with the running service. */
@NullMarked
package dev.parley.manifest.internal.runtime;

import org.jspecify.annotations.NullMarked;
