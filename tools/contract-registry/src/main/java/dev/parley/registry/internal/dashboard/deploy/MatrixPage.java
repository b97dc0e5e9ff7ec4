package dev.parley.registry.internal.dashboard.deploy;

import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.internal.deploy.Matrix;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Audit;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Versions;
import dev.parley.registry.internal.dashboard.page.Answered;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Remembering;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.dashboard.page.Wanted;
import dev.parley.registry.internal.http.Visit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The page that shows the verdict for each pair of consumer version and provider version. It is paginated by consumer.
 */
public record MatrixPage(
        String provider,
        String consumer,
        String environment,
        List<String> services,
        List<String> environments,
        Answered<Grid> grid) {
    private static final int CONSUMERS = 10;
    private static final int NEWEST = 5;

    /** The version in a row or column header, and where it is live. */
    public record Head(String service, String version, List<Event> live) {}

    public record Row(Head head, List<Pair> cells) {}

    public record Grid(List<Head> columns, Paged<Row> rows) {}

    public static void show(Visit visit) {
        Store store = new Remembering(visit.store());
        Catalog catalog = new Catalog(store);
        String provider = visit.query("provider").orElse("");
        Screen.show(
                visit,
                "matrix",
                new MatrixPage(
                        provider,
                        visit.query("consumer").orElse(""),
                        visit.query("environment").orElse(""),
                        catalog.services(),
                        catalog.environments(),
                        Answered.of(
                                visit,
                                !provider.isEmpty(),
                                () -> grid(visit, store, Wanted.service(visit, provider)))));
    }

    private static Grid grid(Visit visit, Store store, String provider) {
        new Audit(visit.store()).run();
        Optional<String> environment = visit.query("environment").map(name -> Wanted.environment(visit, name));
        Paged<String> consumers = visit.query("consumer")
                .map(name -> new Paged<>(List.of(Wanted.service(visit, name)), "", ""))
                .orElseGet(() -> Paged.names(visit, "after", new Versions(store).consumersOf(provider), CONSUMERS));
        Catalog catalog = new Catalog(store);
        Map<List<String>, Row> rows = new LinkedHashMap<>();
        for (String consumer : consumers.items()) {
            for (Pair pair : new Matrix(store, provider, Optional.of(consumer), environment, NEWEST).pairs()) {
                rows.computeIfAbsent(
                                List.of(consumer, pair.consumerVersion()),
                                first -> new Row(head(consumer, pair.consumerVersion(), catalog), new ArrayList<>()))
                        .cells()
                        .add(pair);
            }
        }
        List<Head> columns = rows.values().stream()
                .limit(1)
                .flatMap(row -> row.cells().stream())
                .map(pair -> head(provider, pair.providerVersion().orElseThrow(), catalog))
                .toList();
        return new Grid(columns, consumers.with(List.copyOf(rows.values())));
    }

    private static Head head(String service, String version, Catalog catalog) {
        return new Head(service, version, Catalog.ofVersion(catalog.live(service), version));
    }
}
