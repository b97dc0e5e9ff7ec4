package dev.parley.registry.internal.dashboard.services;

import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.VersionSummary;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The page of one service, published or not, with the consumers of any version and the providers of the newest. */
public record ServicePage(
        String name,
        Optional<VersionSummary> newest,
        PaginatedList<VersionSummary> versions,
        List<DeploymentEvent> live,
        PaginatedList<String> consumers,
        PaginatedList<String> providers,
        boolean isProvider,
        boolean isConsumer,
        boolean hasDrafts) {
    private static final int VERSIONS_PER_PAGE = 20;

    public static ServicePage of(DashboardPageRequest request) {
        String name = request.required("name");
        DashboardQueries queries = request.queries();
        VersionRepository versions = new VersionRepository(request.store());
        Optional<VersionSummary> newest = queries.newestVersion(name);
        PaginatedList<String> consumers =
                request.names("consumers", versions.consumersOf(name), PaginatedList.PAGE_SIZE);
        DocumentSelector provided = DashboardQueries.fixtures(name);
        DocumentSelector consumed = DashboardQueries.fixtures(null).withConsumer(name);
        boolean isProvider = queries.hasAny(provided);
        boolean isConsumer = request.store().findFirst(consumed).isPresent();
        if (newest.isEmpty() && consumers.isEmpty() && !isProvider && !isConsumer) {
            throw HttpProblemException.notFound("No version or fixture names a service \"" + name
                    + "\". Check the name, or search for a part of it.");
        }
        Set<String> providers = newest.flatMap(summary -> versions.find(name, summary.version()))
                .map(PublishedVersion::requiredServices)
                .orElse(Set.of());
        return new ServicePage(
                name,
                newest,
                request.newest("after", DashboardQueries.publications(name), VERSIONS_PER_PAGE)
                        .map(VersionSummary::read),
                queries.liveEvents(name),
                consumers,
                request.slice("providers", List.copyOf(providers)),
                isProvider,
                isConsumer,
                queries.hasAny(provided.withStatus("draft")));
    }

    public List<DeploymentEvent> liveEventsOf(String version) {
        return DashboardQueries.filterByVersion(live, version);
    }
}
