package dev.parley.registry.internal.dashboard.deploy;

import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.internal.deploy.CompatibilityMatrix;
import dev.parley.analysis.internal.integrity.DocumentConsistencyCheck;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.PerRequestCachingStore;
import dev.parley.registry.internal.dashboard.page.ResultOrError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The page with the verdict for each pair of consumer version and provider version, paginated by consumer. */
public record CompatibilityMatrixPage(DashboardPageRequest request, ResultOrError<Grid> grid) {
    private static final int CONSUMERS_PER_PAGE = 10;
    private static final int NEWEST_VERSIONS = 5;

    /** The version in a row or column header, and where it is live. */
    public record VersionHeader(String service, String version, List<DeploymentEvent> live) {}

    public record Row(VersionHeader header, List<Pair> cells) {}

    public record Grid(List<VersionHeader> columns, PaginatedList<Row> rows) {}

    public static CompatibilityMatrixPage of(DashboardPageRequest request) {
        boolean isAsked = !request.text("provider").isEmpty();
        return new CompatibilityMatrixPage(request, request.attempt(isAsked, () -> grid(request)));
    }

    private static Grid grid(DashboardPageRequest request) {
        String provider = request.lookup().service(request.text("provider"));
        new DocumentConsistencyCheck(request.store()).run();
        Store store = new PerRequestCachingStore(request.store());
        Optional<String> environment = request.environment();
        PaginatedList<String> consumers = request.text("consumer").isEmpty()
                ? request.names("after", new VersionRepository(store).consumersOf(provider), CONSUMERS_PER_PAGE)
                : new PaginatedList<>(List.of(request.lookup().service(request.text("consumer"))), "", "");
        DashboardQueries queries = new DashboardQueries(store);
        List<Row> rows = new ArrayList<>();
        for (String consumer : consumers.items()) {
            new CompatibilityMatrix(store, provider, Optional.of(consumer), environment, NEWEST_VERSIONS)
                    .pairs().stream()
                            .collect(Collectors.groupingBy(
                                    Pair::consumerVersion, LinkedHashMap::new, Collectors.toList()))
                            .forEach((version, pairs) -> rows.add(new Row(header(consumer, version, queries), pairs)));
        }
        List<Pair> firstRow = rows.isEmpty() ? List.of() : rows.get(0).cells();
        List<VersionHeader> columns = firstRow.stream()
                .map(pair -> header(provider, pair.providerVersion().orElseThrow(), queries))
                .toList();
        return new Grid(columns, consumers.withItems(rows));
    }

    private static VersionHeader header(String service, String version, DashboardQueries queries) {
        return new VersionHeader(service, version, queries.liveEvents(service, version));
    }
}
