package dev.parley.bench.speed;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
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
 * A store in memory that hands on what was written, in bulk. So Parley's own code makes every document, without a query
 * for each. It forgets the history, which that code does not read again.
 */
final class Staging implements Store {
    private static final String URL = "http://staging";
    private static final Set<String> HISTORY = Set.of("results", "versions", "publications", "specs");

    private final NavigableMap<String, Stored> documents = new TreeMap<>();
    private Map<Key, Optional<JsonNode>> written = new LinkedHashMap<>();

    /** What was written since the last call. */
    Map<Key, Optional<JsonNode>> drain() {
        Map<Key, Optional<JsonNode>> batch = written;
        written = new LinkedHashMap<>();
        documents
                .keySet()
                .removeIf(path -> HISTORY.contains(Text.before(Text.after(path, '/'), '/')) || path.contains("/past-"));
        return batch;
    }

    @Override
    public Optional<Stored> read(Key key) {
        return Optional.ofNullable(documents.get(Address.of(key).path())).map(Stored::copy);
    }

    @Override
    public List<Stored> find(Selection wanted) {
        Selection safe = wanted.safe();
        String start = requireNonNull(safe.service(), "Loading needs no look at every service.") + "/" + safe.kind()
                + "/" + (safe.group() == null ? "" : safe.group() + "/");
        return documents.subMap(start, start + "~").entrySet().stream()
                .filter(entry -> entry.getKey()
                        .startsWith(safe.nameStart(), entry.getKey().lastIndexOf('/') + 1))
                .map(entry -> entry.getValue().copy())
                .filter(stored -> wanted.admits(stored.value()))
                .toList();
    }

    @Override
    public <T> T change(Function<Changes, T> work) {
        Changes changes = new Changes();
        T result = work.apply(changes);
        written.putAll(changes.documents());
        changes.byAddress()
                .forEach((address, document) -> documents.compute(
                        address.path(),
                        (path, old) -> document.map(value -> new Stored(value, address.in(URL)))
                                .orElse(null)));
        return result;
    }

    @Override
    public String locate(Key key) {
        return Address.of(key).in(URL);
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
