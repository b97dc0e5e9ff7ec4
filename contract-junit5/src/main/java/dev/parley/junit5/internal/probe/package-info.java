/** Reruns tests through JUnit's launcher for the probe, and prints its progress. */
@NullMarked
package dev.parley.junit5.internal.probe;

import org.jspecify.annotations.NullMarked;
