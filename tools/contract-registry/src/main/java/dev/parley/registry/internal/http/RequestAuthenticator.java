package dev.parley.registry.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import io.javalin.http.Context;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Identifies the caller of a route, and sends errors in the format that this kind of caller expects. */
public interface RequestAuthenticator {
    /** Accepts every request, as an anonymous caller. */
    RequestAuthenticator ANONYMOUS = context -> AuthenticatedCaller.ANONYMOUS;

    /** Returns the caller, or throws a {@link HttpProblemException} if the request is not allowed. */
    AuthenticatedCaller authenticate(Context context);

    default void sendError(Context context, HttpProblemException problem) {
        problem.sendTo(context);
    }

    default HttpRoute route(String method, String path, AccessScope scope, Consumer<AuthorizedRequest> action) {
        return new HttpRoute(method, path, this, Optional.of(scope), action);
    }

    /** A route that responds with the result of its action. */
    default HttpRoute json(
            String method, String path, AccessScope scope, Function<AuthorizedRequest, JsonNode> action) {
        return route(method, path, scope, request -> request.respond(Json.compact(action.apply(request))));
    }

    /** A route that needs no scope. */
    default HttpRoute openRoute(String method, String path, Consumer<AuthorizedRequest> action) {
        return new HttpRoute(method, path, this, Optional.empty(), action);
    }
}
