package dev.parley.registry.internal.dashboard.services;

import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageParameterLookup;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.VersionSummary;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The page of one service, which may have no published version.
 *
 * @param consumers the services with any version that has relied on this service
 * @param providers the services that its newest version relies on
 */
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

    public static void show(AuthorizedRequest request) {
        String name = PageParameterLookup.requiredParameter(request, "name");
        DashboardQueries queries = new DashboardQueries(request.store());
        VersionRepository versions = new VersionRepository(request.store());
        Optional<VersionSummary> newest = queries.newestVersion(name);
        PaginatedList<String> consumers =
                PaginatedList.names(request, "consumers", versions.consumersOf(name), PaginatedList.PAGE_SIZE);
        boolean isProvider = queries.hasFixtures(name);
        boolean isConsumer = !request.store()
                .page(DashboardQueries.fixtureSelection(null).withConsumer(name), DocumentPageRequest.byAddress("", 1))
                .items()
                .isEmpty();
        if (newest.isEmpty() && consumers.isEmpty() && !isProvider && !isConsumer) {
            throw HttpProblemException.notFound("No version or fixture names a service \"" + name
                    + "\". Check the name, or search for a part of it.");
        }
        Set<String> providers = newest.flatMap(summary -> versions.find(name, summary.version()))
                .map(PublishedVersion::requiredServices)
                .orElse(Set.of());
        PageRenderer.show(
                request,
                "service",
                new ServicePage(
                        name,
                        newest,
                        PaginatedList.newest(
                                        request,
                                        "after",
                                        DashboardQueries.publicationSelection(name),
                                        VERSIONS_PER_PAGE)
                                .map(VersionSummary::read),
                        queries.liveEvents(name),
                        consumers,
                        PaginatedList.slice(request, "providers", List.copyOf(providers)),
                        isProvider,
                        isConsumer,
                        !queries.newestDocuments(
                                        DashboardQueries.fixtureSelection(name).withStatus("draft"), 1)
                                .isEmpty()));
    }

    public List<DeploymentEvent> liveEventsOf(String version) {
        return DashboardQueries.filterByVersion(live, version);
    }
}
