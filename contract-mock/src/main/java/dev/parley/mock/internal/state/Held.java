package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;

/**
 * A resource that a stateful mock stores. Its JSON trees are never modified.
 *
 * @param collectionAddress the address of the collection that it was added to
 * @param writtenFields the fields that the test supplied, as opposed to generated ones
 */
record Held(JsonNode id, long serial, String owner, ObjectNode value, ObjectNode written, boolean isSeeded) {
    String key() {
        return Json.text(id);
    }

    Held with(ObjectNode newValue, ObjectNode newlyWritten) {
        return new Held(id, serial, owner, newValue, newlyWritten, isSeeded);
    }

    long size() {
        return Json.compact(value).length();
    }
}
