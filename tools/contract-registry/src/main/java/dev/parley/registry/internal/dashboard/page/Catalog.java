package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.Lazy;
import dev.parley.internal.store.Names;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Versions;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Small store queries that many pages need. Each reads a bounded part of the store. Use one instance for each request.
 */
public final class Catalog {
    /** How many names a form suggests. The user can type any other name. */
    private static final int SUGGESTED = 200;

    private static final int FEW_ENVIRONMENTS = 12;

    private final Store store;
    private final Lazy<List<String>> environments;

    public Catalog(Store store) {
        this.store = store;
        this.environments = new Lazy<>(() -> first(new Deployments(store).environments(), SUGGESTED));
    }

    public List<String> environments() {
        return environments.get();
    }

    /** The environment that a page shows until the user chooses another. */
    public Optional<String> usualEnvironment() {
        return environments().stream()
                .filter(name -> name.equals("production") || name.equals("prod"))
                .findFirst()
                .or(() -> environments().stream().findFirst());
    }

    public List<String> services() {
        return first(new Versions(store).services(), SUGGESTED);
    }

    public List<String> first(Names names, int most) {
        return store.page(Selection.of(names.service(), names.kind()), Paging.byAddress("", most)).items().stream()
                .map(names::name)
                .toList();
    }

    /** Returns the newest versions of a service, or of all services if it is null. */
    public List<Listed> newest(@Nullable String service, int most) {
        return latest(publications(service), most).stream().map(Listed::read).toList();
    }

    public Optional<Listed> newest(String service) {
        return newest(service, 1).stream().findFirst();
    }

    /** Returns the names of a service's newest versions, as suggestions for a form. */
    public List<String> versions(String service) {
        return newest(service, Paged.SIZE).stream()
                .map(Listed::version)
                .distinct()
                .toList();
    }

    public List<Stored> latest(Selection selection, int most) {
        return store.page(selection, Paging.newestFirst("", most)).items();
    }

    /** Returns where a service is live. One query for each environment avoids reading the service's whole history. */
    public List<Event> live(String service) {
        Deployments deployments = new Deployments(store);
        return environments().size() > FEW_ENVIRONMENTS
                ? deployments.live(service, null)
                : environments().stream()
                        .flatMap(name -> deployments.live(service, name).stream())
                        .toList();
    }

    public static List<Event> ofVersion(List<Event> events, String version) {
        return events.stream().filter(event -> event.version().equals(version)).toList();
    }

    public boolean hasFixtures(String provider) {
        return !latest(fixtures(provider), 1).isEmpty();
    }

    public static Selection fixtures(@Nullable String provider) {
        return Selection.of(provider, "fixtures");
    }

    public static Selection publications(@Nullable String service) {
        return Selection.of(service, "publications");
    }
}
