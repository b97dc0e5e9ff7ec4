/** WireMock's own stubs, for requests that the spec does not cover. These classes load only when a test uses them. */
@NullMarked
package dev.parley.mock.internal.wiremock;

import org.jspecify.annotations.NullMarked;
