package dev.parley.bench.speed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.store.DocumentKey;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.database.SqlStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** Writes the generated history into several databases at once, while the next batch is generated. */
final class HistoryLoader {
    private final List<RegistryDatabase> databases;
    private final Map<String, Long> counts = new TreeMap<>();
    private CompletableFuture<?> writing = CompletableFuture.completedFuture(true);

    private HistoryLoader(List<RegistryDatabase> databases) {
        this.databases = databases;
    }

    /** Returns how many documents of each kind it wrote. */
    static Map<String, Long> of(GeneratedHistory history, List<RegistryDatabase> databases) {
        HistoryLoader load = new HistoryLoader(databases);
        history.build(load::write);
        load.writing.join();
        return load.counts;
    }

    private void write(Map<DocumentKey, Optional<JsonNode>> batch) {
        batch.forEach((key, document) ->
                document.ifPresent(value -> counts.merge(key.kind().name(), 1L, Long::sum)));
        writing.join();
        writing = CompletableFuture.allOf(databases.stream()
                .map(database ->
                        CompletableFuture.runAsync(() -> write(batch, database), work -> new Thread(work).start()))
                .toArray(CompletableFuture<?>[]::new));
    }

    private static void write(Map<DocumentKey, Optional<JsonNode>> batch, RegistryDatabase database) {
        new SqlStore(database, "").change(changes -> {
            batch.forEach((key, document) ->
                    document.ifPresentOrElse(value -> changes.put(key, value), () -> changes.remove(key)));
            return changes;
        });
    }
}
