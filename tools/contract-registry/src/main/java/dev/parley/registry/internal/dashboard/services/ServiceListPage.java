package dev.parley.registry.internal.dashboard.services;

import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.VersionSummary;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The page that lists the services, and the unpublished ones that recent fixtures name. */
public record ServiceListPage(PaginatedList<Row> services, List<String> unpublished) {
    private static final int RECENT_FIXTURES = 100;

    public record Row(String name, Optional<VersionSummary> newest, List<DeploymentEvent> live) {}

    public static ServiceListPage of(DashboardPageRequest request) {
        DashboardQueries queries = request.queries();
        StoredNameSet services = new VersionRepository(request.store()).services();
        PaginatedList<Row> rows = request.names("after", services, PaginatedList.PAGE_SIZE)
                .map(name -> new Row(name, queries.newestVersion(name), queries.liveEvents(name)));
        List<StoredDocument> recent = rows.firstLink().isEmpty()
                ? queries.newest(DashboardQueries.fixtures(null), RECENT_FIXTURES)
                : List.of();
        Stream<String> unpublished = serviceNamesIn(recent).filter(name -> !services.contains(name));
        return new ServiceListPage(rows, unpublished.toList());
    }

    /** Returns the providers and consumers of the given fixtures. */
    static Stream<String> serviceNamesIn(List<StoredDocument> fixtures) {
        return fixtures.stream()
                .flatMap(stored -> Stream.of("provider", "consumer").map(stored.value()::path))
                .map(name -> name.asText(""))
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted();
    }
}
