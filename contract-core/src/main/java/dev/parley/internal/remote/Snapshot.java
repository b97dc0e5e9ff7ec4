package dev.parley.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Stored;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** An in-memory copy of the documents that match one selector. Each reader gets its own copies of the trees. */
public final class Snapshot {
    private final NavigableMap<String, Stored> byPath = new TreeMap<>();

    public Snapshot(Collection<Stored> documents) {
        documents.forEach(stored -> byPath.put(Address.of(stored).path(), stored));
    }

    public Optional<Stored> read(Key key) {
        return Optional.ofNullable(byPath.get(Address.of(key).path())).map(Stored::copy);
    }

    /** Returns the documents that match a narrower selector of the same service and kind. */
    public List<Stored> find(Selection selection) {
        Selection safe = selection.safe();
        String start = safe.service() + "/" + safe.kind() + "/"
                + (safe.group() == null ? "" : safe.group() + "/" + safe.nameStart());
        return byPath.subMap(start, start + Character.MAX_VALUE).values().stream()
                .filter(stored -> selects(selection, Address.of(stored), stored.value()))
                .map(Stored::copy)
                .toList();
    }

    public Collection<Stored> all() {
        return byPath.values();
    }

    /** The digest that the registry computes for the same documents. */
    public String digest() {
        Map<String, String> digests = new HashMap<>();
        byPath.forEach((path, stored) -> digests.put(path, digestOf(stored.value())));
        return Proposal.digest(digests);
    }

    public static String digestOf(JsonNode document) {
        return Proposal.digest(Json.compact(document));
    }

    public static boolean selects(Selection selection, Address address, JsonNode document) {
        Selection safe = selection.safe();
        return address.kind().equals(safe.kind())
                && (safe.service() == null || address.service().equals(safe.service()))
                && (safe.group() == null || address.group().equals(safe.group()))
                && address.name().startsWith(safe.nameStart())
                && selection.admits(document);
    }
}
