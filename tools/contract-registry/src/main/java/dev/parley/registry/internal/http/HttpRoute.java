package dev.parley.registry.internal.http;

import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import io.javalin.http.Context;
import java.util.Set;
import java.util.function.Consumer;

/**
 * An HTTP method and path with its handler. Every route must declare who may call it.
 *
 * @param path such as {@code /api/services/{service}}
 * @param scopes the caller needs one of these; empty for a route that is open to everyone
 */
public record HttpRoute(
        String method,
        String path,
        RequestAuthenticator authenticator,
        Set<AccessScope> scopes,
        Consumer<AuthorizedRequest> action) {

    public HttpRoute(
            String method,
            String path,
            RequestAuthenticator authenticator,
            AccessScope scope,
            Consumer<AuthorizedRequest> action) {
        this(method, path, authenticator, Set.of(scope), action);
    }

    public static HttpRoute anonymous(String method, String path, Consumer<AuthorizedRequest> action) {
        return new HttpRoute(method, path, RequestAuthenticator.ANONYMOUS, Set.of(), action);
    }

    AuthenticatedCaller authorize(Context context) {
        AuthenticatedCaller caller = authenticator.authenticate(context);
        if (scopes.stream().noneMatch(caller::hasScope)) {
            scopes.stream().sorted().findFirst().ifPresent(caller::require);
        }
        return caller;
    }
}
