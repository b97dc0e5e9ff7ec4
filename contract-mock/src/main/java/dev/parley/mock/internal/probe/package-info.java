/** Measures which response fields a test needs, by running it again without them. It knows no test framework. */
@NullMarked
package dev.parley.mock.internal.probe;

import org.jspecify.annotations.NullMarked;
