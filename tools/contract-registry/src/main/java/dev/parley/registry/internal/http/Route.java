package dev.parley.registry.internal.http;

import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import io.javalin.http.Context;
import java.util.Set;
import java.util.function.Consumer;

/**
 * An HTTP method and path with its handler. Every route must declare who may call it.
 *
 * @param path such as {@code /api/services/{service}}
 * @param scopes the caller needs one of these; empty for a route that is open to everyone
 */
public record Route(String method, String path, Door door, Set<Scope> scopes, Consumer<Visit> action) {

    public Route(String method, String path, Door door, Scope scope, Consumer<Visit> action) {
        this(method, path, door, Set.of(scope), action);
    }

    public static Route open(String method, String path, Consumer<Visit> action) {
        return new Route(method, path, Door.OPEN, Set.of(), action);
    }

    Caller admit(Context context) {
        Caller caller = door.admit(context);
        if (scopes.stream().noneMatch(caller::has)) {
            scopes.stream().sorted().findFirst().ifPresent(caller::require);
        }
        return caller;
    }
}
