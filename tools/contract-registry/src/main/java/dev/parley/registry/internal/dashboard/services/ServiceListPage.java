package dev.parley.registry.internal.dashboard.services;

import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.VersionSummary;
import dev.parley.registry.internal.http.AuthorizedRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The page that lists the services, with their owners and versions.
 *
 * @param unpublished services that appear in recent fixtures but have no published version
 */
public record ServiceListPage(PaginatedList<Row> services, List<String> unpublished) {
    private static final int RECENT_FIXTURES = 100;

    public record Row(String name, Optional<VersionSummary> newest, List<DeploymentEvent> live) {}

    public static void show(AuthorizedRequest request) {
        DashboardQueries queries = new DashboardQueries(request.store());
        StoredNameSet services = new VersionRepository(request.store()).services();
        PaginatedList<Row> rows = PaginatedList.names(request, "after", services, PaginatedList.PAGE_SIZE)
                .map(name -> new Row(name, queries.newestVersion(name), queries.liveEvents(name)));
        List<StoredDocument> recent = rows.firstLink().isEmpty()
                ? queries.newestDocuments(DashboardQueries.fixtureSelection(null), RECENT_FIXTURES)
                : List.of();
        PageRenderer.show(
                request,
                "services",
                new ServiceListPage(
                        rows,
                        serviceNamesIn(recent)
                                .filter(name -> !services.contains(name))
                                .toList()));
    }

    /** Returns the providers and consumers of the given fixtures. */
    static Stream<String> serviceNamesIn(List<StoredDocument> fixtures) {
        return fixtures.stream()
                .flatMap(stored -> Stream.of(
                        stored.value().path("provider").asText(""),
                        stored.value().path("consumer").asText("")))
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted();
    }
}
