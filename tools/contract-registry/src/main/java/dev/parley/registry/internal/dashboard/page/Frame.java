package dev.parley.registry.internal.dashboard.page;

import java.util.Optional;

/**
 * The data for the layout template that surrounds every page.
 *
 * @param visitor empty if the user is not signed in
 * @param here the path and query of this page, to which its forms return
 * @param notice the flash message from the last form; empty if there is none
 */
public record Frame(Optional<Visitor> visitor, String here, String notice) {
    public String formToken() {
        return visitor.map(Visitor::formToken).orElse("");
    }
}
