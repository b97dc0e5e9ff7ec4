package dev.parley.registry.internal.http;

import dev.parley.registry.internal.access.AccessScope;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An HTTP method and path with its handler. Every route must declare who may call it.
 *
 * @param path such as {@code /api/services/{service}}
 * @param scope what the caller needs; empty for a route that is open to everyone
 */
public record HttpRoute(
        String method,
        String path,
        RequestAuthenticator authenticator,
        Optional<AccessScope> scope,
        Consumer<AuthorizedRequest> action) {}
