/** The graph that manifests lead to. */
@NullMarked
package dev.parley.manifest.internal.graph;

import org.jspecify.annotations.NullMarked;
