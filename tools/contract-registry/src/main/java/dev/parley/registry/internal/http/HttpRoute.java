package dev.parley.registry.internal.http;

import dev.parley.registry.internal.access.AccessScope;
import java.util.Optional;
import java.util.function.Consumer;

/** An HTTP method and path with its handler. A route without a scope is open to everyone whom it authenticates. */
public record HttpRoute(
        String method,
        String path,
        RequestAuthenticator authenticator,
        Optional<AccessScope> scope,
        Consumer<AuthorizedRequest> action) {}
