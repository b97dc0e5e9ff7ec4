/** Compares the calls that a mock got with those that a test expects, and words the misses. No secret is shown. */
@NullMarked
package dev.parley.junit5.internal.calls;

import org.jspecify.annotations.NullMarked;
