/** Carries requests from a socket to a {@link dev.parley.mock.internal.server.Responder}, and its answers back. */
@NullMarked
package dev.parley.mock.internal.server;

import org.jspecify.annotations.NullMarked;
