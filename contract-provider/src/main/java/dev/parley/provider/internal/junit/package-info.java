/** The JUnit extensions that create a test for each fixture or operation. */
@NullMarked
package dev.parley.provider.internal.junit;

import org.jspecify.annotations.NullMarked;
