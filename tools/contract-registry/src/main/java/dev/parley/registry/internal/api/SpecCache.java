package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Documents;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.SpecCopies;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An LRU cache of parsed published specs. The key includes the spec's hash, so an entry never becomes stale. */
public final class SpecCache {
    /**
     * The weight is a number of JSON values. Each takes a few hundred bytes once its schema is compiled, so this limit
     * is a sizeable part of a 512 MB heap.
     */
    public static final SpecCache SHARED = new SpecCache(400_000);

    /** The fixed weight that is added for each spec, however small. */
    private static final int LEAST_VALUES = 2_000;

    private final long mostValues;
    private final Map<List<String>, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final Object loading = new Object();
    private long values;

    private record Kept(OpenApi spec, long values) {}

    SpecCache(long mostValues) {
        this.mostValues = mostValues;
    }

    /** Returns the spec of a version. Fails if the version has none. */
    public OpenApi of(Store store, Published version) {
        List<String> key =
                List.of(store.identity(), version.service(), version.spec().orElse(""));
        return find(key).orElseGet(() -> {
            // Load one spec at a time, so that concurrent callers do not all parse the same large spec.
            synchronized (loading) {
                return find(key).orElseGet(() -> keep(key, load(store, version)));
            }
        });
    }

    /** Warnings about the spec concern its owner, so they are kept out of the server's log. */
    private static Kept load(Store store, Published version) {
        Documents documents = new SpecCopies(store).of(version).documents().quietCopy();
        return new Kept(
                new OpenApi(documents), LEAST_VALUES + count(documents.root().value()));
    }

    private synchronized Optional<OpenApi> find(List<String> key) {
        return Optional.ofNullable(kept.get(key)).map(Kept::spec);
    }

    private synchronized OpenApi keep(List<String> key, Kept loaded) {
        if (loaded.values() <= mostValues) {
            kept.put(key, loaded);
            values += loaded.values();
            for (Iterator<Kept> oldest = kept.values().iterator(); values > mostValues; oldest.remove()) {
                values -= oldest.next().values();
            }
        }
        return loaded.spec();
    }

    /** Counts the JSON values. A long string counts as several. */
    private static long count(JsonNode value) {
        long count = value.isTextual() ? 1 + value.asText().length() / 200 : 1;
        for (JsonNode member : value) {
            count += count(member);
        }
        return count;
    }
}
