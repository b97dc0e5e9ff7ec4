package dev.parley.cli.internal.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Address;
import java.util.ArrayList;
import java.util.List;

/** What a transfer did with each document, or would. */
final class Tally {
    /** How many of the differing documents are named. */
    private static final int NAMED = 20;

    int copied;
    int same;
    int overwritten;
    int differing;

    /** Live in the source, and left as the destination has them. */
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
