/** The Pact JVM tests that the speed table compares with Parley's. */
@NullMarked
package dev.parley.bench.pact;

import org.jspecify.annotations.NullMarked;
