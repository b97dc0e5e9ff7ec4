package dev.parley.registry.internal.dashboard.deploy;

import static dev.parley.registry.internal.dashboard.page.DashboardQueries.events;

import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.PaginatedList;

/** The page that shows what is live in one environment, and its history, for all services or for one. */
public record EnvironmentPage(
        String name, String service, PaginatedList<DeploymentEvent> live, PaginatedList<DeploymentEvent> history) {
    private static final int EVENTS_PER_PAGE = 25;

    public static EnvironmentPage of(DashboardPageRequest request) {
        String name = request.lookup().environment(request.required("name"));
        String service = request.optional("service").orElse(null);
        PaginatedList<StoredDocument> live = request.newest("live", events(service, name, true), EVENTS_PER_PAGE);
        PaginatedList<StoredDocument> all = request.newest("after", events(service, name, false), EVENTS_PER_PAGE);
        return new EnvironmentPage(name, request.text("service"), live.map(request::event), all.map(request::event));
    }
}
