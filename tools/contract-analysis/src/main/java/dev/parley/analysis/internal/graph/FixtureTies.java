package dev.parley.analysis.internal.graph;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Records which consumer uses which provider, based on a store's draft and approved fixtures. Only fixture ids are
 * kept.
 */
final class FixtureTies {
    private static final int PAGE_SIZE = 500;

    /** Fixture ids, by consumer and then by provider. */
    private final Map<String, Map<String, Set<String>>> ids = new HashMap<>();

    private final Set<String> providers = new HashSet<>();

    FixtureTies(Store store) {
        // A folder store reads all files for any page, so it is read as one page. A registry is paged, so its fixtures
        // are never all in memory.
        int size = store.isShared() ? PAGE_SIZE : Integer.MAX_VALUE;
        Optional<String> next = Optional.of("");
        while (next.isPresent()) {
            Page page = store.page(Selection.of(null, "fixtures"), Paging.byAddress(next.get(), size));
            page.items().forEach(this::add);
            next = page.next();
        }
    }

    Set<String> consumers() {
        return ids.keySet();
    }

    Set<String> providers() {
        return providers;
    }

    Map<String, Set<String>> of(String consumer) {
        return ids.getOrDefault(consumer, Map.of());
    }

    private void add(Stored stored) {
        JsonNode fixture = stored.readable();
        String status = stored.text(fixture, "status");
        if (status.equals("draft") || status.equals("approved")) {
            String provider = stored.text(fixture, "provider");
            String consumer = fixture.path("consumer").asText("");
            providers.add(provider);
            if (!consumer.isEmpty()) {
                ids.computeIfAbsent(consumer, none -> new HashMap<>())
                        .computeIfAbsent(provider, none -> new HashSet<>())
                        .add(stored.text(fixture, "id"));
            }
        }
    }
}
