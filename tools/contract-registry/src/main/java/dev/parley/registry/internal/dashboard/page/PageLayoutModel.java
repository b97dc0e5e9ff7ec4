package dev.parley.registry.internal.dashboard.page;

import java.util.Optional;

/**
 * The data for the layout template that surrounds every page.
 *
 * @param user empty if the user is not signed in
 * @param currentUrl the path and query of this page, to which its forms return
 * @param notice the flash message from the last form; empty if there is none
 */
public record PageLayoutModel(Optional<DashboardUser> user, String currentUrl, String notice) {
    public String formToken() {
        return user.map(DashboardUser::formToken).orElse("");
    }
}
