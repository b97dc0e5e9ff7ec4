package dev.parley.registry.internal.dashboard.review;

import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.internal.version.Event;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Listed;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The page of one fixture, at the URL that messages print. Any other stored document is returned as JSON. */
public record FixturePage(Card card, List<Outcome> outcomes) {
    private static final int NEWEST = 5;

    /** The result for one provider version: "passed", "failed" or "not verified". */
    public record Outcome(String version, List<Event> live, String result) {}

    public static void show(Visit visit) {
        Map<String, String> path = visit.context().pathParamMap();
        Key key = new Key(
                path.getOrDefault("service", ""),
                path.getOrDefault("kind", ""),
                path.getOrDefault("group", ""),
                path.getOrDefault("file", "").replaceFirst("\\.json$", ""));
        // Validate the address first, because the key's kind becomes part of a file path without encoding.
        Stored stored = Address.parse(String.join("/", key.service(), key.kind(), key.group(), key.name()))
                .flatMap(safe -> visit.store().read(key))
                .orElseThrow(
                        () -> Problem.notFound(
                                "The store has nothing at this address. If it was a draft, a later test run may have replaced it."));
        if (!key.kind().equals("fixtures") || visit.query("as").equals(Optional.of("json"))) {
            visit.replyJson(200, Json.pretty(stored.value()));
            return;
        }
        StoredFixture fixture = new Shelf(visit.store()).read(stored);
        Screen.show(
                visit,
                "fixture",
                new FixturePage(Card.of(visit, fixture, Card.WHOLE), outcomes(fixture, visit.store())));
    }

    private static List<Outcome> outcomes(StoredFixture fixture, Store store) {
        Catalog catalog = new Catalog(store);
        List<Event> live = catalog.live(fixture.provider());
        return Stream.concat(
                        catalog.newest(fixture.provider(), NEWEST).stream().map(Listed::version),
                        live.stream().map(Event::version))
                .distinct()
                .limit(Paged.SIZE)
                .map(version -> new Outcome(
                        version,
                        Catalog.ofVersion(live, version),
                        new Results(store)
                                .passed(version, fixture)
                                .map(passed -> passed ? "passed" : "failed")
                                .orElse("not verified")))
                .toList();
    }
}
