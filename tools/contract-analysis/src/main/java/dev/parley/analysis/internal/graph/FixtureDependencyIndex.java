package dev.parley.analysis.internal.graph;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Records which consumer uses which provider in a store's draft and approved fixtures. Only their ids are kept. */
final class FixtureDependencyIndex {
    private static final int PAGE_SIZE = 500;

    /** Fixture ids, by consumer and then by provider. */
    private final Map<String, Map<String, Set<String>>> ids = new HashMap<>();

    private final Set<String> providers = new HashSet<>();

    FixtureDependencyIndex(Store store) {
        // A folder store reads all files for any page, so it is read as one page. A registry is paged, so its fixtures
        // are never all in memory.
        int size = store.isRegistry() ? PAGE_SIZE : Integer.MAX_VALUE;
        Optional<String> next = Optional.of("");
        while (next.isPresent()) {
            DocumentPage page = store.page(
                    DocumentSelector.of(null, DocumentKind.FIXTURES), DocumentPageRequest.byAddress(next.get(), size));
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

    Map<String, Set<String>> idsByProvider(String consumer) {
        return ids.getOrDefault(consumer, Map.of());
    }

    private void add(StoredDocument stored) {
        JsonNode fixture = stored.requireReadable();
        String status = stored.requireText(fixture, "status");
        if (status.equals("draft") || status.equals("approved")) {
            String provider = stored.requireText(fixture, "provider");
            String consumer = fixture.path("consumer").asText("");
            providers.add(provider);
            if (!consumer.isEmpty()) {
                ids.computeIfAbsent(consumer, none -> new HashMap<>())
                        .computeIfAbsent(provider, none -> new HashSet<>())
                        .add(stored.requireText(fixture, "id"));
            }
        }
    }
}
