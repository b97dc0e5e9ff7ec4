package dev.parley.registry.internal.dashboard.services;

import dev.parley.internal.store.Paging;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Listed;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.dashboard.page.Wanted;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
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
        Optional<Listed> newest,
        Paged<Listed> versions,
        List<Event> live,
        Paged<String> consumers,
        Paged<String> providers,
        boolean isProvider,
        boolean isConsumer,
        boolean hasDrafts) {
    private static final int VERSIONS = 20;

    public static void show(Visit visit) {
        String name = Wanted.text(visit, "name");
        Catalog catalog = new Catalog(visit.store());
        Versions versions = new Versions(visit.store());
        Optional<Listed> newest = catalog.newest(name);
        Paged<String> consumers = Paged.names(visit, "consumers", versions.consumersOf(name), Paged.SIZE);
        boolean isProvider = catalog.hasFixtures(name);
        boolean isConsumer = !visit.store()
                .page(Catalog.fixtures(null).withConsumer(name), Paging.byAddress("", 1))
                .items()
                .isEmpty();
        if (newest.isEmpty() && consumers.isEmpty() && !isProvider && !isConsumer) {
            throw Problem.notFound("No version or fixture names a service \"" + name
                    + "\". Check the name, or search for a part of it.");
        }
        Set<String> providers = newest.flatMap(listed -> versions.find(name, listed.version()))
                .map(Published::needed)
                .orElse(Set.of());
        Screen.show(
                visit,
                "service",
                new ServicePage(
                        name,
                        newest,
                        Paged.newest(visit, "after", Catalog.publications(name), VERSIONS)
                                .map(Listed::read),
                        catalog.live(name),
                        consumers,
                        Paged.slice(visit, "providers", List.copyOf(providers)),
                        isProvider,
                        isConsumer,
                        !catalog.latest(Catalog.fixtures(name).withStatus("draft"), 1)
                                .isEmpty()));
    }

    public List<Event> liveAs(String version) {
        return Catalog.ofVersion(live, version);
    }
}
