package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;

/**
 * A resource in the mock's state. Its trees never change.
 *
 * @param owner the address of the collection that it was put into
 * @param written the fields that the test gave, rather than the mock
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
