package dev.parley.registry.internal.dashboard.deploy;

import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Stored;
import dev.parley.internal.version.Event;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.dashboard.page.Wanted;
import dev.parley.registry.internal.http.Visit;
import java.util.Objects;
import java.util.function.Function;

/** The page that shows what is live in one environment, and its history, for all services or for one. */
public record EnvironmentPage(String name, String service, Paged<Event> live, Paged<Event> history) {
    private static final int EVENTS = 25;

    public static void show(Visit visit) {
        String name = Wanted.environment(visit, Wanted.text(visit, "name"));
        String service = visit.query("service").orElse(null);
        Function<Stored, Event> read = stored -> Event.read(stored, visit.store());
        Screen.show(
                visit,
                "environment",
                new EnvironmentPage(
                        name,
                        Objects.toString(service, ""),
                        Paged.newest(visit, "live", new Selection(service, "deployments", name, "live"), EVENTS)
                                .map(read),
                        Paged.newest(visit, "after", new Selection(service, "deployments", name, ""), EVENTS)
                                .map(read)));
    }
}
