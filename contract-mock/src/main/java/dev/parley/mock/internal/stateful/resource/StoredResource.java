package dev.parley.mock.internal.stateful.resource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;

/**
 * A resource that a stateful mock stores. Its JSON trees are never modified.
 *
 * @param collectionAddress the address of the collection that it was added to
 * @param writtenFields the fields that the test supplied, as opposed to generated ones
 */
public record StoredResource(
        JsonNode id,
        long serial,
        String collectionAddress,
        ObjectNode value,
        ObjectNode writtenFields,
        boolean isSeeded) {
    public String key() {
        return Json.text(id);
    }

    public StoredResource with(ObjectNode newValue, ObjectNode newlyWritten) {
        return new StoredResource(id, serial, collectionAddress, newValue, newlyWritten, isSeeded);
    }

    long size() {
        return Json.compact(value).length();
    }
}
