package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What one writer wants changed, in order. A crash leaves each document whole, and a first part of these applied. */
public final class Changes {
    private final Map<Key, Optional<JsonNode>> documents = new LinkedHashMap<>();

    public void put(Key key, JsonNode document) {
        documents.put(key, Optional.of(document));
    }

    public void remove(Key key) {
        documents.put(key, Optional.empty());
    }

    /** Each key's new document; empty where it is to go. */
    public Map<Key, Optional<JsonNode>> documents() {
        return Collections.unmodifiableMap(documents);
    }

    /** The same, as a back end files them. */
    public Map<Address, Optional<JsonNode>> byAddress() {
        Map<Address, Optional<JsonNode>> filed = new LinkedHashMap<>();
        documents.forEach((key, document) -> filed.put(Address.of(key), document));
        return filed;
    }
}
