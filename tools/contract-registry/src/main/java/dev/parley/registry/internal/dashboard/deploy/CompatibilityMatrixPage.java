package dev.parley.registry.internal.dashboard.deploy;

import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.internal.deploy.CompatibilityMatrix;
import dev.parley.analysis.internal.integrity.StoreDamageCheck;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageParameterLookup;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.PerRequestCachingStore;
import dev.parley.registry.internal.dashboard.page.ResultOrError;
import dev.parley.registry.internal.http.AuthorizedRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The page that shows the verdict for each pair of consumer version and provider version. It is paginated by consumer.
 */
public record CompatibilityMatrixPage(
        String provider,
        String consumer,
        String environment,
        List<String> services,
        List<String> environments,
        ResultOrError<Grid> grid) {
    private static final int CONSUMERS_PER_PAGE = 10;
    private static final int NEWEST_VERSIONS = 5;

    /** The version in a row or column header, and where it is live. */
    public record VersionHeader(String service, String version, List<DeploymentEvent> live) {}

    public record Row(VersionHeader header, List<Pair> cells) {}

    public record Grid(List<VersionHeader> columns, PaginatedList<Row> rows) {}

    public static void show(AuthorizedRequest request) {
        Store store = new PerRequestCachingStore(request.store());
        DashboardQueries queries = new DashboardQueries(store);
        String provider = request.query("provider").orElse("");
        PageRenderer.show(
                request,
                "matrix",
                new CompatibilityMatrixPage(
                        provider,
                        request.query("consumer").orElse(""),
                        request.query("environment").orElse(""),
                        queries.services(),
                        queries.environments(),
                        ResultOrError.of(
                                request,
                                !provider.isEmpty(),
                                () -> grid(request, store, PageParameterLookup.service(request, provider)))));
    }

    private static Grid grid(AuthorizedRequest request, Store store, String provider) {
        new StoreDamageCheck(request.store()).run();
        Optional<String> environment =
                request.query("environment").map(name -> PageParameterLookup.environment(request, name));
        PaginatedList<String> consumers = request.query("consumer")
                .map(name -> new PaginatedList<>(List.of(PageParameterLookup.service(request, name)), "", ""))
                .orElseGet(() -> PaginatedList.names(
                        request, "after", new VersionRepository(store).consumersOf(provider), CONSUMERS_PER_PAGE));
        DashboardQueries queries = new DashboardQueries(store);
        Map<List<String>, Row> rows = new LinkedHashMap<>();
        for (String consumer : consumers.items()) {
            for (Pair pair : new CompatibilityMatrix(
                            store, provider, Optional.of(consumer), environment, NEWEST_VERSIONS)
                    .pairs()) {
                rows.computeIfAbsent(
                                List.of(consumer, pair.consumerVersion()),
                                first -> new Row(header(consumer, pair.consumerVersion(), queries), new ArrayList<>()))
                        .cells()
                        .add(pair);
            }
        }
        List<VersionHeader> columns = rows.values().stream()
                .limit(1)
                .flatMap(row -> row.cells().stream())
                .map(pair -> header(provider, pair.providerVersion().orElseThrow(), queries))
                .toList();
        return new Grid(columns, consumers.withItems(List.copyOf(rows.values())));
    }

    private static VersionHeader header(String service, String version, DashboardQueries queries) {
        return new VersionHeader(
                service, version, DashboardQueries.filterByVersion(queries.liveEvents(service), version));
    }
}
