package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** One writer's writes and deletions, in order. A crash leaves each document whole, but may lose the last changes. */
public final class StoreChanges {
    private final Map<DocumentKey, Optional<JsonNode>> documents = new LinkedHashMap<>();

    public void put(DocumentKey key, JsonNode document) {
        documents.put(key, Optional.of(document));
    }

    public void remove(DocumentKey key) {
        documents.put(key, Optional.empty());
    }

    /** The new document for each key. Empty means that the document is deleted. */
    public Map<DocumentKey, Optional<JsonNode>> documents() {
        return Collections.unmodifiableMap(documents);
    }

    /** The same changes, by address. */
    public Map<DocumentAddress, Optional<JsonNode>> byAddress() {
        Map<DocumentAddress, Optional<JsonNode>> byAddress = new LinkedHashMap<>();
        documents.forEach((key, document) -> byAddress.put(DocumentAddress.of(key), document));
        return byAddress;
    }
}
