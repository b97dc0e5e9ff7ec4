package dev.parley.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredDocument;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** An in-memory copy of the documents that match one selector. Each reader gets its own copies of the trees. */
public final class DocumentSnapshot {
    private final NavigableMap<String, StoredDocument> byPath = new TreeMap<>();

    public DocumentSnapshot(Collection<StoredDocument> documents) {
        documents.forEach(stored -> byPath.put(DocumentAddress.of(stored).path(), stored));
    }

    public Optional<StoredDocument> read(DocumentKey key) {
        return Optional.ofNullable(byPath.get(DocumentAddress.of(key).path())).map(StoredDocument::copy);
    }

    /** Returns the documents that match a narrower selector of the same service and kind. */
    public List<StoredDocument> find(DocumentSelector selection) {
        DocumentSelector encoded = selection.encoded();
        String prefix = encoded.service() + "/" + encoded.kind() + "/"
                + (encoded.group() == null ? "" : encoded.group() + "/" + encoded.namePrefix());
        return byPath.subMap(prefix, prefix + Character.MAX_VALUE).values().stream()
                .filter(stored -> matches(selection, DocumentAddress.of(stored), stored.value()))
                .map(StoredDocument::copy)
                .toList();
    }

    public Collection<StoredDocument> all() {
        return byPath.values();
    }

    /** The digest that the registry computes for the same documents. */
    public String digest() {
        Map<String, String> digests = new HashMap<>();
        byPath.forEach((path, stored) -> digests.put(path, digestOf(stored.value())));
        return ConditionalChangeSet.digest(digests);
    }

    public static String digestOf(JsonNode document) {
        return ConditionalChangeSet.digest(Json.compact(document));
    }

    public static boolean matches(DocumentSelector selection, DocumentAddress address, JsonNode document) {
        DocumentSelector encoded = selection.encoded();
        return address.kind().equals(encoded.kind())
                && (encoded.service() == null || address.service().equals(encoded.service()))
                && (encoded.group() == null || address.group().equals(encoded.group()))
                && address.name().startsWith(encoded.namePrefix())
                && selection.matches(document);
    }
}
