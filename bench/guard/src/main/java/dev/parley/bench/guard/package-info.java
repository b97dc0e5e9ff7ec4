/** The throughput of a servlet service with and without the guard. */
@NullMarked
package dev.parley.bench.guard;

import org.jspecify.annotations.NullMarked;
