package dev.parley.registry.internal.dashboard.page;

import java.util.Optional;

/**
 * What stands around every page.
 *
 * @param visitor empty for one who was not let in
 * @param here this page's path and query, for its forms to come back to
 * @param notice what the last form did; empty for nothing
 */
public record Frame(Optional<Visitor> visitor, String here, String notice) {
    public String formToken() {
        return visitor.map(Visitor::formToken).orElse("");
    }
}
