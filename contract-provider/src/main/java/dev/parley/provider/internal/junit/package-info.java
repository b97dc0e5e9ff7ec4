/** Makes a JUnit test of each fixture. */
@NullMarked
package dev.parley.provider.internal.junit;

import org.jspecify.annotations.NullMarked;
