package dev.parley.registry.internal.dashboard.deploy;

import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.http.Visit;
import java.util.List;

/** The page that lists the environments, each with its latest events. */
public record EnvironmentsPage(Paged<Row> environments) {
    private static final int ENVIRONMENTS = 20;
    private static final int EVENTS = 5;

    public record Row(String name, List<Event> recent) {}

    public static void show(Visit visit) {
        Store store = visit.store();
        Screen.show(
                visit,
                "environments",
                new EnvironmentsPage(Paged.names(visit, "after", new Deployments(store).environments(), ENVIRONMENTS)
                        .map(name -> new Row(
                                name,
                                new Catalog(store)
                                        .latest(new Selection(null, "deployments", name, ""), EVENTS).stream()
                                                .map(stored -> Event.read(stored, store))
                                                .toList()))));
    }
}
