package dev.parley.tasks.internal.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.remote.DocumentSnapshot;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredDocument;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The store that a {@link StoreCopier} writes to. */
interface TransferDestination {
    /** Ordered writes, with the digest that each address must still have. An empty value means no document. */
    record Batch(Map<DocumentAddress, Optional<String>> expected, Map<DocumentAddress, Optional<JsonNode>> writes) {
        static Batch empty() {
            return new Batch(new HashMap<>(), new LinkedHashMap<>());
        }
    }

    /** Reads a service's documents of one kind. */
    void forEach(String service, DocumentKind kind, Consumer<StoredDocument> reader);

    default Map<DocumentAddress, String> digests(String service, DocumentKind kind) {
        Map<DocumentAddress, String> all = new HashMap<>();
        forEach(service, kind, found -> all.put(DocumentAddress.of(found), DocumentSnapshot.digestOf(found.value())));
        return all;
    }

    /** Returns false, and writes nothing, if another writer has changed an expected document. */
    boolean apply(Batch batch);

    /** Writes another store's documents to a registry unchanged, which requires an admin key. */
    record Registry(RemoteStore registry) implements TransferDestination {
        @Override
        public void forEach(String service, DocumentKind kind, Consumer<StoredDocument> reader) {
            registry.forEach(DocumentSelector.of(service, kind), reader);
        }

        @Override
        public boolean apply(Batch batch) {
            ConditionalChangeSet changes = new ConditionalChangeSet().asRestore();
            batch.expected().forEach(changes::expect);
            batch.writes().forEach(changes::write);
            return registry.tryApply(changes);
        }
    }
}
