/** Assertions for AssertJ 3, which the user's build must bring. */
@NullMarked
package dev.parley.junit5.assertj;

import org.jspecify.annotations.NullMarked;
