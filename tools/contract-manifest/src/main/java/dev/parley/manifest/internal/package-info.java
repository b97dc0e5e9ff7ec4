/** Service manifests. */
@NullMarked
package dev.parley.manifest.internal;

import org.jspecify.annotations.NullMarked;
