package dev.parley.internal.version;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.store.Names;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Shell;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads the published versions of a store. */
public record Versions(Store store) {
    static final String CONSUMERS = "consumers";
    static final String SERVICES = "services";

    /** The services that have a published version. */
    public Names services() {
        return Names.ofAll(store, SERVICES);
    }

    /** The services of which some version relies on this provider. It spares a look at every other service. */
    public Names consumersOf(String provider) {
        return new Names(store, provider, CONSUMERS);
    }

    public Optional<Published> find(String service, String version) {
        return store.read(Published.key(service, version)).map(stored -> Published.read(stored, store));
    }

    /** A version that a user named. One that was never published is an error, with the nearest name. */
    public Published get(String service, String version) {
        return find(service, version).orElseThrow(() -> {
            List<String> known = of(service).stream().map(Published::version).toList();
            String publish =
                    "`parley publish " + Shell.flag("service", service) + " " + Shell.flag("version", version) + "`";
            return known.isEmpty()
                    ? new ParleyException(noService(service) + " If the name is right, run " + publish + " first.")
                    : new ParleyException(service + " has no published version \"" + version + "\"."
                            + Nearest.hint(version, known) + " If the version is right, run " + publish + " first.");
        });
    }

    /** A service's versions, newest first. */
    public List<Published> of(String service) {
        return store.find(Selection.of(service, Published.KIND)).stream()
                .map(stored -> Published.read(stored, store))
                .filter(found -> found.service().equals(service))
                .sorted(Published.NEWEST_FIRST)
                .toList();
    }

    public void requireService(String service) {
        if (!services().has(service)) {
            throw new ParleyException(noService(service) + " See `parley status`.");
        }
    }

    /** A provider need not have published anything: consumers' fixtures name it too. One that only consumes is none. */
    public void requireProvider(String provider) {
        Shelf shelf = new Shelf(store);
        if (consumersOf(provider).all().isEmpty() && shelf.all(provider).isEmpty() && !hasSpec(provider)) {
            Set<String> known = new TreeSet<>(services().all());
            known.removeIf(service -> !hasSpec(service));
            shelf.all(null).forEach(fixture -> known.add(fixture.provider()));
            throw new ParleyException(store.location() + " knows no provider \"" + provider + "\"."
                    + Nearest.hint(provider, known) + " Check --provider and --store.");
        }
    }

    private boolean hasSpec(String service) {
        return of(service).stream().anyMatch(version -> version.spec().isPresent());
    }

    private String noService(String service) {
        return store.location() + " has no published version of a service \"" + service + "\"."
                + Nearest.hint(service, services().all());
    }
}
