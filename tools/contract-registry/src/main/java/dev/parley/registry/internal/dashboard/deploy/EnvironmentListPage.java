package dev.parley.registry.internal.dashboard.deploy;

import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import java.util.List;

/** The page that lists the environments, each with its latest events. */
public record EnvironmentListPage(PaginatedList<Row> environments) {
    private static final int ENVIRONMENTS_PER_PAGE = 20;
    private static final int RECENT_EVENTS = 5;

    public record Row(String name, List<DeploymentEvent> recent) {}

    public static EnvironmentListPage of(DashboardPageRequest request) {
        StoredNameSet all = new DeploymentRepository(request.store()).environments();
        PaginatedList<String> names = request.names("after", all, ENVIRONMENTS_PER_PAGE);
        return new EnvironmentListPage(names.map(name -> row(request, name)));
    }

    private static Row row(DashboardPageRequest request, String name) {
        List<StoredDocument> recent =
                request.queries().newest(DashboardQueries.events(null, name, false), RECENT_EVENTS);
        return new Row(name, recent.stream().map(request::event).toList());
    }
}
