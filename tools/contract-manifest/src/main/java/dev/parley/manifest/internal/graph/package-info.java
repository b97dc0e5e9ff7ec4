/** Builds the dependency graph of services from their manifests. */
@NullMarked
package dev.parley.manifest.internal.graph;

import org.jspecify.annotations.NullMarked;
