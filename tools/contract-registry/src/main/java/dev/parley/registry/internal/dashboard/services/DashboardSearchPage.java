package dev.parley.registry.internal.dashboard.services;

import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.VersionRepository;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.TruncatedList;
import dev.parley.registry.internal.dashboard.page.VersionSummary;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The page of results that contain every word of a query. Ids and exact versions are looked up directly. Other text is
 * searched in a bounded part of the store.
 */
public record DashboardSearchPage(
        String query,
        TruncatedList<String> services,
        TruncatedList<String> environments,
        TruncatedList<VersionSummary> versions,
        TruncatedList<StoredFixture> fixtures) {
    /** How many of the newest versions and fixtures are searched. */
    public static final int MAX_RECENT_SEARCHED = 1_000;

    private static final int MAX_NAMES_SEARCHED = 10_000;
    private static final int MAX_RESULTS = 30;
    private static final int MAX_QUERY_LENGTH = 200;

    public boolean isEmpty() {
        return Stream.of(services, environments, versions, fixtures)
                .allMatch(found -> found.items().isEmpty());
    }

    public static DashboardSearchPage of(DashboardPageRequest request) {
        String query = Text.shorten(request.text("q").strip(), MAX_QUERY_LENGTH);
        if (query.isEmpty()) {
            return new DashboardSearchPage("", none(), none(), none(), none());
        }
        Store store = request.store();
        DashboardQueries queries = request.queries();
        List<String> words = List.of(query.toLowerCase(Locale.ROOT).split("\\s+", -1));
        Predicate<String> matches = text -> words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
        List<StoredDocument> recent = queries.newest(DashboardQueries.fixtures(null), MAX_RECENT_SEARCHED);
        List<StoredDocument> byId = query.matches("\\p{XDigit}{4,12}")
                ? queries.newest(new DocumentSelector(null, DocumentKind.FIXTURES, null, words.get(0)), MAX_RESULTS)
                : List.of();
        List<StoredDocument> byVersion =
                queries.newest(new DocumentSelector(null, DocumentKind.PUBLICATIONS, query, ""), MAX_RESULTS);
        List<String> published = queries.firstNames(new VersionRepository(store).services(), MAX_NAMES_SEARCHED);
        Stream<String> services = Stream.concat(published.stream(), ServiceListPage.serviceNamesIn(recent));
        Stream<VersionSummary> versions = queries.newestVersions(null, MAX_RECENT_SEARCHED).stream()
                .filter(version -> matches.test(searchableText(version)));
        Stream<StoredFixture> fixtures =
                Stream.concat(byId.stream(), recent.stream()).map(new FixtureRepository(store)::read);
        return new DashboardSearchPage(
                query,
                truncate(services.filter(matches).sorted()),
                truncate(queries.environments().stream().filter(matches)),
                truncate(Stream.concat(byVersion.stream().map(VersionSummary::read), versions)),
                truncate(fixtures.filter(fixture -> matches.test(searchableText(fixture)))));
    }

    private static String searchableText(VersionSummary version) {
        return version.service() + " " + version.version() + " "
                + String.join(" ", version.labels().values());
    }

    private static String searchableText(StoredFixture fixture) {
        String names = String.join(" ", fixture.id(), fixture.provider(), fixture.consumer(), fixture.operation());
        String origin = fixture.test().orElse("") + " " + fixture.run().orElse("");
        return String.join(" ", names, fixture.toString(), origin, fixture.notes());
    }

    private static <T> TruncatedList<T> none() {
        return new TruncatedList<>(List.of(), 0);
    }

    private static <T> TruncatedList<T> truncate(Stream<T> found) {
        return TruncatedList.of(found.distinct().toList(), MAX_RESULTS);
    }
}
