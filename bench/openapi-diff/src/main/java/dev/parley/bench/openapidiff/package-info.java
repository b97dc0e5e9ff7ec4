/** Runs openapi-diff, to compare its speed with that of Parley's diff. */
@NullMarked
package dev.parley.bench.openapidiff;

import org.jspecify.annotations.NullMarked;
