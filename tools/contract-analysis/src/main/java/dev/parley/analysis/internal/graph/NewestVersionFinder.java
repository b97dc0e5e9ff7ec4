package dev.parley.analysis.internal.graph;

import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds a service's newest version that matches a condition. */
public final class NewestVersionFinder {
    private static final int RECENT_COUNT = 16;

    private NewestVersionFinder() {}

    /** The newest version usually matches, so older versions are read only when needed. */
    public static Optional<PublishedVersion> find(Store store, String service, Predicate<PublishedVersion> isWanted) {
        VersionRepository versions = new VersionRepository(store);
        for (int limit : List.of(1, RECENT_COUNT)) {
            List<PublishedVersion> recent = versions.newest(service, limit);
            if (recent.size() < limit || recent.stream().anyMatch(isWanted)) {
                return recent.stream().filter(isWanted).findFirst();
            }
        }
        return versions.findAll(service).stream().filter(isWanted).findFirst();
    }
}
