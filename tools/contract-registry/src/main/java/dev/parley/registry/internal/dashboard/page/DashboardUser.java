package dev.parley.registry.internal.dashboard.page;

import io.javalin.http.Context;
import java.util.Optional;

/** The viewer of the dashboard, and the CSRF token of their forms. With a local folder, there is no sign-out. */
public record DashboardUser(String name, String formToken, Optional<String> folder) {
    private static final String ATTRIBUTE = "parley.visitor";

    public void attachTo(Context context) {
        context.attribute(ATTRIBUTE, this);
    }

    static Optional<DashboardUser> of(Context context) {
        return Optional.ofNullable(context.<DashboardUser>attribute(ATTRIBUTE));
    }
}
