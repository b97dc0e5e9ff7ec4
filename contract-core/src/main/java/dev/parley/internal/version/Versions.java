package dev.parley.internal.version;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.remote.Remembering;
import dev.parley.internal.store.Names;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Shell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Reads the published versions of a store. */
public record Versions(Store store) {
    /** How many of the newest versions a mistyped one is compared with. */
    private static final int HINTED = 100;

    static final String CONSUMERS = "consumers";
    static final String SERVICES = "services";

    /** The services that have a published version. */
    public Names services() {
        return Names.ofAll(store, SERVICES);
    }

    /**
     * The services that have a version which depends on this provider. This index avoids reading every other service.
     */
    public Names consumersOf(String provider) {
        return new Names(store, provider, CONSUMERS);
    }

    public Optional<Published> find(String service, String version) {
        return store.read(Published.key(service, version)).map(stored -> Published.read(stored, store));
    }

    /** Returns a version that a user named. If it was never published, throws with the nearest name as a hint. */
    public Published get(String service, String version) {
        return find(service, version).orElseThrow(() -> {
            List<String> known = recentNames(service);
            String publish =
                    "`parley publish " + Shell.flag("service", service) + " " + Shell.flag("version", version) + "`";
            return known.isEmpty()
                    ? new ParleyException(noService(service) + " If the name is right, run " + publish + " first.")
                    : new ParleyException(service + " has no published version \"" + version + "\"."
                            + Nearest.hint(version, known) + " If the version is right, run " + publish + " first.");
        });
    }

    /** All of a service's versions, newest first. */
    public List<Published> of(String service) {
        Store stamped = Remembering.withAll(store, service, Stamp.KIND);
        return store.find(Selection.of(service, Published.KIND)).stream()
                .map(stored -> Published.read(stored, stamped))
                .filter(found -> found.service().equals(service))
                .sorted(Published.NEWEST_FIRST)
                .toList();
    }

    /** The first versions of {@link #of}. In a registry, older versions are not read. */
    public List<Published> newest(String service, int limit) {
        return newest(service, limit, any -> true);
    }

    public Optional<Published> newestWithSpec(String service) {
        Optional<Published> newest = newest(service, 1).stream().findFirst();
        // A service that is only a consumer has no stored spec, so its versions do not have to be read.
        boolean isSettled = newest.map(Versions::hasSpec).orElse(true)
                || (store.isShared()
                        && store.page(Selection.of(service, SpecCopies.KIND), Paging.byAddress("", 1))
                                .items()
                                .isEmpty());
        return isSettled
                ? newest.filter(Versions::hasSpec)
                : newest(service, 1, Versions::hasSpec).stream().findFirst();
    }

    public void requireService(String service) {
        if (!services().has(service)) {
            throw new ParleyException(noService(service) + " See `parley status`.");
        }
    }

    /**
     * Throws if the provider is unknown. It need not have published anything, because consumers' fixtures also name it.
     * A service that is only a consumer is not a provider.
     */
    public void requireProvider(String provider) {
        Shelf shelf = new Shelf(store);
        if (!shelf.hasAny(provider)
                && consumersOf(provider).all().isEmpty()
                && newestWithSpec(provider).isEmpty()) {
            Set<String> known = new TreeSet<>(services().all());
            // A registry has too many services to query each one.
            known.removeIf(service -> shelf.store().isShared()
                    ? service.equals(provider)
                    : newestWithSpec(service).isEmpty());
            shelf.sample().forEach(fixture -> known.add(fixture.provider()));
            throw new ParleyException(store.location() + " knows no provider \"" + provider + "\"."
                    + Nearest.hint(provider, known) + " Check --provider and --store.");
        }
    }

    private List<Published> newest(String service, int limit, Predicate<Published> isWanted) {
        List<Published> found = new ArrayList<>();
        Optional<String> next = store.isShared() ? Optional.of("") : Optional.empty();
        for (int size = limit; next.isPresent() && found.size() < limit; size = Math.min(HINTED, 2 * size)) {
            Page stamps = stamps(service, next.get(), size);
            for (Stored stamp : stamps.items()) {
                // A publication that was killed has metadata but no version, and a merged one has metadata twice.
                find(service, stamp.text(stamp.readable(), "version"))
                        .filter(version -> version.at().equals(stamp.time("publishedAt")) && isWanted.test(version))
                        .ifPresent(found::add);
            }
            next = stamps.next();
        }
        return (found.size() >= limit ? found.stream() : of(service).stream().filter(isWanted))
                .limit(limit)
                .toList();
    }

    private List<String> recentNames(String service) {
        List<String> names = store.isShared()
                ? stamps(service, "", HINTED).items().stream()
                        .map(stamp -> stamp.text(stamp.readable(), "version"))
                        .toList()
                : List.of();
        return names.isEmpty() ? of(service).stream().map(Published::version).toList() : names;
    }

    private Page stamps(String service, String after, int size) {
        return store.page(Selection.of(service, Stamp.KIND), Paging.newestFirst(after, size));
    }

    private static boolean hasSpec(Published version) {
        return version.spec().isPresent();
    }

    private String noService(String service) {
        return store.location() + " has no published version of a service \"" + service + "\"."
                + Nearest.hint(service, services().all());
    }
}
