package dev.parley.internal.version;

import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Deletes old versions with their publication metadata and results, and then the copies that no version requires. Live
 * versions and all deployment events are kept. Each step is a separate change that checks its conditions again, so the
 * cleanup can be stopped, repeated, and run while others write.
 *
 * @param publishedBefore a version is deleted only if it was published before this time
 * @param keepNewest how many of each service's newest versions are kept; at least one
 */
public record Retention(Store store, Instant before, int newest) {
    private static final int VERSIONS_AT_ONCE = 10;
    private static final int PAGE_SIZE = 1_000;

    /** A deleted version, and the number of results deleted with it. */
    public record Cleared(String service, String version, Instant publishedAt, int results) {}

    /** What was deleted, or would be deleted. */
    public record Outcome(List<Cleared> versions, int copies) {}

    /** Returns what {@link #apply} would delete. */
    public Outcome plan(Optional<String> service) {
        return run(service, false);
    }

    public Outcome apply(Optional<String> service) {
        return run(service, true);
    }

    private Outcome run(Optional<String> only, boolean isReal) {
        // In a half-merged folder, a live version could appear not to be live.
        new Audit(store).run();
        Versions versions = new Versions(store);
        only.ifPresent(versions::requireService);
        List<Cleared> cleared = new ArrayList<>();
        Set<String> providers = new TreeSet<>();
        int copies = 0;
        for (String service :
                only.map(Set::of).orElseGet(() -> versions.services().all())) {
            List<Published> all = versions.of(service);
            all.forEach(version -> providers.addAll(version.providers()));
            List<Published> old = all.stream()
                    .skip(newest)
                    .filter(version -> version.at().isBefore(before))
                    .toList();
            List<Cleared> own = new ArrayList<>();
            for (List<Published> some : split(old, VERSIONS_AT_ONCE)) {
                own.addAll(step(isReal, changes -> clear(service, some, changes)));
            }
            cleared.addAll(own);
            for (String kind : List.of(SpecCopies.KIND, ManifestCopies.KIND)) {
                copies += sweep(
                        Selection.of(service, kind), () -> Set.of(service), isReal ? Set.of() : names(own), isReal);
            }
        }
        Set<List<String>> going = isReal ? Set.of() : names(cleared);
        for (String provider : providers) {
            copies += sweep(Selection.of(provider, Frozen.KIND), versions.consumersOf(provider)::all, going, isReal);
        }
        return new Outcome(cleared, copies);
    }

    /**
     * The order matters: a crash must not leave a version without its metadata, or results that a later version of the
     * same name would inherit.
     */
    private List<Cleared> clear(String service, List<Published> old, Changes changes) {
        Set<String> live = new Deployments(store)
                .live(service, null).stream().map(Event::version).collect(Collectors.toSet());
        List<Cleared> cleared = new ArrayList<>();
        for (Published version : old) {
            String name = version.version();
            if (!live.contains(name)) {
                List<Key> results = keysOf(version, Results.KIND, "providerVersion");
                results.forEach(changes::remove);
                changes.remove(Published.key(service, name));
                keysOf(version, Stamp.KIND, "version").forEach(changes::remove);
                cleared.add(new Cleared(service, name, version.at(), results.size()));
            }
        }
        return cleared;
    }

    /** Filters by content, because a case-insensitive file system also returns the documents of another version. */
    private List<Key> keysOf(Published version, String kind, String member) {
        return store.find(new Selection(version.service(), kind, version.version(), "")).stream()
                .filter(stored -> stored.text(stored.readable(), member).equals(version.version()))
                .map(stored -> Address.of(stored).key())
                .toList();
    }

    /** Deletes the selected copies that no version of these services requires, and returns their number. */
    private int sweep(Selection selection, Supplier<Set<String>> users, Set<List<String>> going, boolean isReal) {
        int count = 0;
        for (List<Address> some : split(addresses(selection), 10 * PAGE_SIZE)) {
            count += step(isReal, changes -> {
                Set<String> needed = users.get().stream()
                        .flatMap(user -> new Versions(store).of(user).stream())
                        .filter(version -> !going.contains(List.of(version.service(), version.version())))
                        .flatMap(Copies::neededBy)
                        .map(stem -> stem.toLowerCase(Locale.ROOT))
                        .collect(Collectors.toSet());
                some.stream()
                        .filter(copy -> !needed.contains(Copies.stemOf(copy).toLowerCase(Locale.ROOT)))
                        .forEach(copy -> changes.remove(copy.key()));
                return changes.documents().size();
            });
        }
        return count;
    }

    private List<Address> addresses(Selection selection) {
        List<Address> found = new ArrayList<>();
        Optional<String> next = Optional.of("");
        while (next.isPresent()) {
            Page page = store.page(selection, Paging.byAddress(next.get(), PAGE_SIZE));
            page.items().forEach(stored -> found.add(Address.of(stored)));
            next = page.next();
        }
        return found;
    }

    private <T> T step(boolean isReal, Function<Changes, T> work) {
        return isReal ? store.change(work) : work.apply(new Changes());
    }

    private static Set<List<String>> names(List<Cleared> versions) {
        return versions.stream()
                .map(one -> List.of(one.service(), one.version()))
                .collect(Collectors.toSet());
    }

    private static <T> List<List<T>> split(List<T> all, int size) {
        return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
                .mapToObj(start -> all.subList(start, Math.min(all.size(), start + size)))
                .toList();
    }
}
