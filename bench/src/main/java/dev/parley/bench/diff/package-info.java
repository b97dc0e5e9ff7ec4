/** Runs the diff on real specs, to find false alarms and to compare its speed with openapi-diff. */
@NullMarked
package dev.parley.bench.diff;

import org.jspecify.annotations.NullMarked;
