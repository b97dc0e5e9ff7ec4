/** The diff on real specs: a sweep for false alarms, and a race against openapi-diff. */
@NullMarked
package dev.parley.bench.diff;

import org.jspecify.annotations.NullMarked;
