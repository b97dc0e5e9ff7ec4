package dev.parley.tasks.internal.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The store that a {@link StoreCopier} writes to. */
interface TransferDestination {
    /**
     * Documents to write together, in order.
     *
     * @param expected the digest that each address had; empty if it had no document
     * @param writes the new documents; empty to remove one
     */
    record Batch(Map<DocumentAddress, Optional<String>> expected, Map<DocumentAddress, Optional<JsonNode>> writes) {
        static Batch empty() {
            return new Batch(new HashMap<>(), new LinkedHashMap<>());
        }
    }

    /** Returns the digests of a service's documents of one kind. */
    Map<DocumentAddress, String> digests(String service, DocumentKind kind);

    /** Returns false, and writes nothing, if another writer has changed an expected document. */
    boolean apply(Batch batch);
}
