package dev.parley.registry.internal.dashboard.deploy;

import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageRequest;
import dev.parley.registry.internal.dashboard.page.PaginatedList;

/** The page that shows what is live in one environment, and its history, for all services or for one. */
public record EnvironmentPage(
        String name, String service, PaginatedList<DeploymentEvent> live, PaginatedList<DeploymentEvent> history) {
    private static final int EVENTS_PER_PAGE = 25;

    public static EnvironmentPage of(PageRequest request) {
        String name = request.lookup().environment(request.required("name"));
        String service = request.optional("service").orElse(null);
        return new EnvironmentPage(
                name,
                request.text("service"),
                events(request, "live", DashboardQueries.events(service, name, true)),
                events(request, "after", DashboardQueries.events(service, name, false)));
    }

    private static PaginatedList<DeploymentEvent> events(PageRequest request, String cursor, DocumentSelector events) {
        return request.newest(cursor, events, EVENTS_PER_PAGE)
                .map(stored -> DeploymentEvent.read(stored, request.store()));
    }
}
