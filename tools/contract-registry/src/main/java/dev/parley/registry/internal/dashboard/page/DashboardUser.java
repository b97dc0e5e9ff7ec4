package dev.parley.registry.internal.dashboard.page;

import io.javalin.http.Context;
import java.util.Optional;

/**
 * The user who is viewing the dashboard.
 *
 * @param formToken the CSRF token that each of the user's forms includes
 * @param folder the store's location if it is a local folder, in which case there is no sign-out
 */
public record DashboardUser(String name, String formToken, Optional<String> folder) {
    private static final String ATTRIBUTE = "parley.visitor";

    public void attachTo(Context context) {
        context.attribute(ATTRIBUTE, this);
    }

    static Optional<DashboardUser> of(Context context) {
        return Optional.ofNullable(context.<DashboardUser>attribute(ATTRIBUTE));
    }
}
