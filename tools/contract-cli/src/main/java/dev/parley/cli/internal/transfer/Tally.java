package dev.parley.cli.internal.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Address;
import java.util.ArrayList;
import java.util.List;

/** Counts what a transfer did, or would do, with the documents. */
final class Tally {
    /** How many of the differing documents are listed by path. */
    private static final int NAMED = 20;

    int copied;
    int same;
    int overwritten;
    int differing;

    /** Deployments that are live in the source but have ended in the destination, and were not copied. */
    int ended;

    final List<String> differingNames = new ArrayList<>();

    void differs(Address address) {
        if (differing++ < NAMED) {
            differingNames.add(address.file());
        }
    }

    ObjectNode json() {
        ObjectNode json = Json.object()
                .put("copied", copied)
                .put("same", same)
                .put("overwritten", overwritten)
                .put("differing", differing)
                .put("ended", ended);
        differingNames.forEach(json.putArray("differingPaths")::add);
        return json;
    }
}
