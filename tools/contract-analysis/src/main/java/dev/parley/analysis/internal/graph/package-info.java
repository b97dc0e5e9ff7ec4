/** The service dependency graph, built from manifests and fixtures, and which consumers use which parts of an API. */
@NullMarked
package dev.parley.analysis.internal.graph;

import org.jspecify.annotations.NullMarked;
