/** The speed table: Parley beside its peers, in one run. */
@NullMarked
package dev.parley.bench.speed;

import org.jspecify.annotations.NullMarked;
