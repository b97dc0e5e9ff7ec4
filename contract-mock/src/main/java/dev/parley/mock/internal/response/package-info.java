/** Decides the response to a request, independently of sockets and test frameworks. */
@NullMarked
package dev.parley.mock.internal.response;

import org.jspecify.annotations.NullMarked;
