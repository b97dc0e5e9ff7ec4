package dev.parley.registry.internal.dashboard.deploy;

import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.http.AuthorizedRequest;
import java.util.List;

/** The page that lists the environments, each with its latest events. */
public record EnvironmentListPage(PaginatedList<Row> environments) {
    private static final int ENVIRONMENTS_PER_PAGE = 20;
    private static final int RECENT_EVENTS = 5;

    public record Row(String name, List<DeploymentEvent> recent) {}

    public static void show(AuthorizedRequest request) {
        Store store = request.store();
        PageRenderer.show(
                request,
                "environments",
                new EnvironmentListPage(PaginatedList.names(
                                request, "after", new DeploymentRepository(store).environments(), ENVIRONMENTS_PER_PAGE)
                        .map(name -> new Row(
                                name,
                                new DashboardQueries(store)
                                                .newestDocuments(
                                                        new DocumentSelector(null, DocumentKind.DEPLOYMENTS, name, ""),
                                                        RECENT_EVENTS)
                                                .stream()
                                                .map(stored -> DeploymentEvent.read(stored, store))
                                                .toList()))));
    }
}
