/** Measures which response fields a test needs by rerunning it without them, independently of any test framework. */
@NullMarked
package dev.parley.mock.internal.probe;

import org.jspecify.annotations.NullMarked;
