package dev.parley.registry.internal.http;

import dev.parley.registry.internal.access.Caller;
import io.javalin.http.Context;

/** Identifies the caller of a route, and sends errors in the format that this kind of caller expects. */
public interface Door {
    /** Accepts every request, as an anonymous caller. */
    Door OPEN = context -> Caller.NOBODY;

    /** Returns the caller, or throws a {@link Problem} if the request is not allowed. */
    Caller admit(Context context);

    default void refuse(Context context, Problem problem) {
        problem.sendTo(context);
    }
}
