/** WireMock's own stubs, for the requests that the spec does not cover. Nothing here is loaded until a test asks for it. */
@NullMarked
package dev.parley.mock.internal.uncovered;

import org.jspecify.annotations.NullMarked;
