package dev.parley.registry.internal.dashboard.services;

import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Versions;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Cut;
import dev.parley.registry.internal.dashboard.page.Listed;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.http.Visit;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The page of results that contain every word of a query. Ids and exact versions are looked up directly. Other text is
 * searched in a bounded part of the store.
 */
public record SearchPage(
        String query,
        Cut<String> services,
        Cut<String> environments,
        Cut<Listed> versions,
        Cut<StoredFixture> fixtures) {
    /** How many of the newest versions and fixtures are searched. */
    public static final int RECENT = 1_000;

    private static final int NAMES = 10_000;
    private static final int SHOWN = 30;
    private static final int LONGEST = 200;

    public static void show(Visit visit) {
        String query = Text.shorten(visit.query("q").orElse("").strip(), LONGEST);
        Screen.show(
                visit,
                "search",
                query.isEmpty()
                        ? new SearchPage(
                                "",
                                shown(Stream.empty()),
                                shown(Stream.empty()),
                                shown(Stream.empty()),
                                shown(Stream.empty()))
                        : of(query, visit.store()));
    }

    public boolean isEmpty() {
        return Stream.of(services, environments, versions, fixtures)
                .allMatch(found -> found.items().isEmpty());
    }

    private static SearchPage of(String query, Store store) {
        Catalog catalog = new Catalog(store);
        List<String> words = List.of(query.toLowerCase(Locale.ROOT).split("\\s+", -1));
        Predicate<String> matches = text -> words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
        List<Stored> recent = catalog.latest(Catalog.fixtures(null), RECENT);
        List<Stored> byId = query.matches("\\p{XDigit}{4,12}")
                ? catalog.latest(new Selection(null, "fixtures", null, words.get(0)), SHOWN)
                : List.of();
        List<Stored> byVersion = catalog.latest(new Selection(null, "publications", query, ""), SHOWN);
        return new SearchPage(
                query,
                shown(Stream.concat(
                                catalog.first(new Versions(store).services(), NAMES).stream(),
                                ServicesPage.namesIn(recent))
                        .filter(matches)
                        .sorted()),
                shown(catalog.environments().stream().filter(matches)),
                shown(Stream.concat(
                        byVersion.stream().map(Listed::read),
                        catalog.newest(null, RECENT).stream().filter(version -> matches.test(textOf(version))))),
                shown(Stream.concat(byId.stream(), recent.stream())
                        .map(new Shelf(store)::read)
                        .filter(fixture -> matches.test(textOf(fixture)))));
    }

    private static String textOf(Listed version) {
        return version.service() + " " + version.version() + " "
                + String.join(" ", version.labels().values());
    }

    private static String textOf(StoredFixture fixture) {
        return String.join(
                " ",
                fixture.id(),
                fixture.provider(),
                fixture.consumer(),
                fixture.operation(),
                fixture.toString(),
                fixture.test().orElse(""),
                fixture.run().orElse(""),
                fixture.notes());
    }

    private static <T> Cut<T> shown(Stream<T> found) {
        return Cut.of(found.distinct().toList(), SHOWN);
    }
}
