package dev.parley.registry.internal.http;

import dev.parley.registry.internal.access.AuthenticatedCaller;
import io.javalin.http.Context;

/** Identifies the caller of a route, and sends errors in the format that this kind of caller expects. */
public interface RequestAuthenticator {
    /** Accepts every request, as an anonymous caller. */
    RequestAuthenticator ANONYMOUS = context -> AuthenticatedCaller.ANONYMOUS;

    /** Returns the caller, or throws a {@link HttpProblemException} if the request is not allowed. */
    AuthenticatedCaller authenticate(Context context);

    default void sendError(Context context, HttpProblemException problem) {
        problem.sendTo(context);
    }
}
