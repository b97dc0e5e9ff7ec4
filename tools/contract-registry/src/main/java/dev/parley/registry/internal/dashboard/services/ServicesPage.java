package dev.parley.registry.internal.dashboard.services;

import dev.parley.internal.store.Names;
import dev.parley.internal.store.Stored;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Versions;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Listed;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.http.Visit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The page that lists the services, with their owners and versions.
 *
 * @param unpublished services that appear in recent fixtures but have no published version
 */
public record ServicesPage(Paged<Row> services, List<String> unpublished) {
    private static final int RECENT_FIXTURES = 100;

    public record Row(String name, Optional<Listed> newest, List<Event> live) {}

    public static void show(Visit visit) {
        Catalog catalog = new Catalog(visit.store());
        Names services = new Versions(visit.store()).services();
        Paged<Row> rows = Paged.names(visit, "after", services, Paged.SIZE)
                .map(name -> new Row(name, catalog.newest(name), catalog.live(name)));
        List<Stored> recent =
                rows.first().isEmpty() ? catalog.latest(Catalog.fixtures(null), RECENT_FIXTURES) : List.of();
        Screen.show(
                visit,
                "services",
                new ServicesPage(
                        rows,
                        namesIn(recent).filter(name -> !services.has(name)).toList()));
    }

    /** Returns the providers and consumers of the given fixtures. */
    static Stream<String> namesIn(List<Stored> fixtures) {
        return fixtures.stream()
                .flatMap(stored -> Stream.of(
                        stored.value().path("provider").asText(""),
                        stored.value().path("consumer").asText("")))
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted();
    }
}
