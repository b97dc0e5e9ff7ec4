/** Assertions for AssertJ 3. Add AssertJ to your own build. */
@NullMarked
package dev.parley.junit5.assertj;

import org.jspecify.annotations.NullMarked;
