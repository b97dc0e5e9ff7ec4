package dev.parley.bench.speed;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredKindsAndProtocols;
import dev.parley.internal.text.Text;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * An in-memory store that passes on its writes in batches, so that Parley's own code can create every document without
 * a query for each. It drops old versions and results, which that code does not read again.
 */
final class BatchingMemoryStore implements Store {
    private static final String URL = "http://staging";
    private static final Set<String> HISTORY = Set.of("results", "versions", "publications", "specs");

    private final NavigableMap<String, StoredDocument> documents = new TreeMap<>();
    private Map<DocumentKey, Optional<JsonNode>> written = new LinkedHashMap<>();

    /** Returns what was written since the last call. */
    Map<DocumentKey, Optional<JsonNode>> drain() {
        Map<DocumentKey, Optional<JsonNode>> batch = written;
        written = new LinkedHashMap<>();
        documents
                .keySet()
                .removeIf(path -> HISTORY.contains(Text.before(Text.after(path, '/'), '/')) || path.contains("/past-"));
        return batch;
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        return Optional.ofNullable(documents.get(DocumentAddress.of(key).path()))
                .map(StoredDocument::copy);
    }

    @Override
    public StoredKindsAndProtocols inventory(String service) {
        throw new UnsupportedOperationException("Loading asks no questions.");
    }

    @Override
    public List<StoredDocument> find(DocumentSelector wanted) {
        DocumentSelector safe = wanted.encoded();
        String start = requireNonNull(safe.service(), "Loading never searches all services.") + "/" + safe.kind() + "/"
                + (safe.group() == null ? "" : safe.group() + "/");
        return documents.subMap(start, start + "~").entrySet().stream()
                .filter(entry -> entry.getKey()
                        .startsWith(safe.namePrefix(), entry.getKey().lastIndexOf('/') + 1))
                .map(entry -> entry.getValue().copy())
                .filter(stored -> wanted.matches(stored.value()))
                .toList();
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        StoreChanges changes = new StoreChanges();
        T result = work.apply(changes);
        written.putAll(changes.documents());
        changes.byAddress()
                .forEach((address, document) -> documents.compute(
                        address.path(),
                        (path, old) -> document.map(value -> new StoredDocument(value, address.urlIn(URL)))
                                .orElse(null)));
        return result;
    }

    @Override
    public String locate(DocumentKey key) {
        return DocumentAddress.of(key).urlIn(URL);
    }

    @Override
    public String location() {
        return URL;
    }

    @Override
    public String identity() {
        return URL;
    }
}
