package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An LRU cache of parsed published specs. The key includes the spec's hash, so an entry never becomes stale. */
final class PublishedSpecCache {
    /** The weight counts JSON values. Each takes a few hundred bytes, so this is a sizeable part of a 512 MB heap. */
    static final PublishedSpecCache SHARED = new PublishedSpecCache(400_000);

    /** The fixed weight that is added for each spec, however small. */
    private static final int MIN_WEIGHT = 2_000;

    private final long maxWeight;
    private final Map<List<String>, CachedSpec> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final Object loadLock = new Object();
    private long totalWeight;

    private record CachedSpec(OpenApiSpec spec, long weight) {}

    PublishedSpecCache(long maxWeight) {
        this.maxWeight = maxWeight;
    }

    /** Returns the spec of a version. Fails if the version has none. */
    OpenApiSpec get(Store store, PublishedVersion version) {
        List<String> key =
                List.of(store.identity(), version.service(), version.spec().orElse(""));
        return find(key).orElseGet(() -> {
            // Load one spec at a time, so that concurrent callers do not all parse the same large spec.
            synchronized (loadLock) {
                return find(key).orElseGet(() -> put(key, load(store, version)));
            }
        });
    }

    /** Warnings about the spec concern its owner, so they are kept out of the server's log. */
    private static CachedSpec load(Store store, PublishedVersion version) {
        SpecDocuments documents =
                new PublishedSpecRepository(store).load(version).documents().quietCopy();
        long weight = MIN_WEIGHT + weigh(documents.root().value());
        return new CachedSpec(new OpenApiSpec(documents), weight);
    }

    private synchronized Optional<OpenApiSpec> find(List<String> key) {
        return Optional.ofNullable(entries.get(key)).map(CachedSpec::spec);
    }

    private synchronized OpenApiSpec put(List<String> key, CachedSpec loaded) {
        if (loaded.weight() <= maxWeight) {
            entries.put(key, loaded);
            totalWeight += loaded.weight();
            for (Iterator<CachedSpec> oldest = entries.values().iterator(); totalWeight > maxWeight; oldest.remove()) {
                totalWeight -= oldest.next().weight();
            }
        }
        return loaded.spec();
    }

    /** Counts the JSON values. A long string counts as several. */
    private static long weigh(JsonNode value) {
        long weight = value.isTextual() ? 1 + value.asText().length() / 200 : 1;
        for (JsonNode member : value) {
            weight += weigh(member);
        }
        return weight;
    }
}
