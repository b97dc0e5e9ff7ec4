/** The drawn graph. */
@NullMarked
package dev.parley.registry.internal.dashboard.graph;

import org.jspecify.annotations.NullMarked;
