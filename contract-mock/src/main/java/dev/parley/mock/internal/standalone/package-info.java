/** Mocks that run outside a test, for the command line and for other servers. */
@NullMarked
package dev.parley.mock.internal.standalone;

import org.jspecify.annotations.NullMarked;
