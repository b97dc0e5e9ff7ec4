package dev.parley.cli.internal.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.store.Address;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The store that a {@link Transfer} writes to. */
interface Destination {
    /**
     * Documents to write together, in order.
     *
     * @param expected the digest that each address had, or that it had none
     * @param writes empty where a document is to go
     */
    record Batch(Map<Address, Optional<String>> expected, Map<Address, Optional<JsonNode>> writes) {
        static Batch empty() {
            return new Batch(new HashMap<>(), new LinkedHashMap<>());
        }
    }

    /** The digest of each document that a service has of a kind. */
    Map<Address, String> digests(String service, String kind);

    /** Returns false, having written nothing, if another writer has changed what it expects. */
    boolean apply(Batch batch);
}
