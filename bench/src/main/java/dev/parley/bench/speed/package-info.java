/** Measures Parley and comparable tools in one run, and prints the speed table. */
@NullMarked
package dev.parley.bench.speed;

import org.jspecify.annotations.NullMarked;
