/** The dependency graph page and the layout of its drawing. */
@NullMarked
package dev.parley.registry.internal.dashboard.graph;

import org.jspecify.annotations.NullMarked;
