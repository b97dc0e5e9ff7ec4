package dev.parley.registry.internal.dashboard.page;

import io.javalin.http.Context;
import java.util.Optional;

/**
 * Who is looking, as the frame of a page shows it.
 *
 * @param formToken what each of their forms carries
 * @param folder the store, if it is a local one; then there is nothing to sign out of
 */
public record Visitor(String name, String formToken, Optional<String> folder) {
    private static final String ATTRIBUTE = "parley.visitor";

    public void enter(Context context) {
        context.attribute(ATTRIBUTE, this);
    }

    static Optional<Visitor> of(Context context) {
        return Optional.ofNullable(context.<Visitor>attribute(ATTRIBUTE));
    }
}
