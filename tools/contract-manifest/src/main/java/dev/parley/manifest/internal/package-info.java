/** Reads service manifests, and resolves their configurations and policies. */
@NullMarked
package dev.parley.manifest.internal;

import org.jspecify.annotations.NullMarked;
