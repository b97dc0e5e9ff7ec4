/** Pact JVM's side of the speed table. */
@NullMarked
package dev.parley.bench.pact;

import org.jspecify.annotations.NullMarked;
