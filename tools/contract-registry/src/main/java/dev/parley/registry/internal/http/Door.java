package dev.parley.registry.internal.http;

import dev.parley.registry.internal.access.Caller;
import io.javalin.http.Context;

/** How the callers of some routes show who they are, and how they are told of a refusal. */
public interface Door {
    /** Lets everyone in, as nobody. */
    Door OPEN = context -> Caller.NOBODY;

    /** Throws a {@link Problem} for one who may not come in. */
    Caller admit(Context context);

    default void refuse(Context context, Problem problem) {
        problem.sendTo(context);
    }
}
