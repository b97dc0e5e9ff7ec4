package dev.parley.analysis.internal.graph;

import dev.parley.internal.store.Store;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds a service's newest version that matches a condition. */
public final class Newest {
    private static final int RECENT = 16;

    private Newest() {}

    /** The newest version usually matches, so older versions are read only when needed. */
    public static Optional<Published> of(Store store, String service, Predicate<Published> isWanted) {
        Versions versions = new Versions(store);
        for (int limit : List.of(1, RECENT)) {
            List<Published> some = versions.newest(service, limit);
            if (some.size() < limit || some.stream().anyMatch(isWanted)) {
                return some.stream().filter(isWanted).findFirst();
            }
        }
        return versions.of(service).stream().filter(isWanted).findFirst();
    }
}
