package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Stored;

/**
 * An interface that a service's manifest declares.
 *
 * @param port 0 if it has none
 */
public record Door(String name, String type, int port) {
    ObjectNode document() {
        return Json.object().put("name", name).put("type", type).put("port", port);
    }

    static Door read(JsonNode door, Stored stored) {
        return new Door(
                stored.text(door, "name"),
                stored.text(door, "type"),
                door.path("port").asInt());
    }

    @Override
    public String toString() {
        return type + (port == 0 ? "" : " on port " + port);
    }
}
