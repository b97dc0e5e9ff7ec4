/** Who depends on whom: what manifests declare, joined with what fixtures show. */
@NullMarked
package dev.parley.analysis.internal.graph;

import org.jspecify.annotations.NullMarked;
