package dev.parley.tasks.internal.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Counts what a transfer did, or would do, with the documents. */
final class TransferCounts {
    /** How many of the differing documents are listed by path. */
    private static final int MAX_LISTED_PATHS = 20;

    int copied;
    int identical;
    int overwritten;
    int differing;

    /** Deployments that are live in the source but have ended in the destination, and were not copied. */
    int alreadyEnded;

    private final List<String> differingPaths = new ArrayList<>();

    void addDiffering(DocumentAddress address) {
        if (differing++ < MAX_LISTED_PATHS) {
            differingPaths.add(address.file());
        }
    }

    String listDiffering() {
        return "\n  " + String.join("\n  ", differingPaths) + Text.andMore("\n  ", differing - differingPaths.size());
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().put("copied", copied).put("same", identical);
        json.put("overwritten", overwritten).put("differing", differing).put("ended", alreadyEnded);
        differingPaths.forEach(json.putArray("differingPaths")::add);
        return json;
    }
}
