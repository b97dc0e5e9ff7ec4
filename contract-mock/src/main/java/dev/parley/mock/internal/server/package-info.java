/** The HTTP server that passes requests from a socket to a mock and sends the responses back. */
@NullMarked
package dev.parley.mock.internal.server;

import org.jspecify.annotations.NullMarked;
