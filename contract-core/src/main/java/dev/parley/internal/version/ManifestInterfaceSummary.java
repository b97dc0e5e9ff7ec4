package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.StoredDocument;

/** An interface that a service's manifest declares. Its port is 0 if it has none. */
public record ManifestInterfaceSummary(String name, String type, int port) {
    ObjectNode toDocument() {
        return Json.object().put("name", name).put("type", type).put("port", port);
    }

    static ManifestInterfaceSummary read(JsonNode json, StoredDocument stored) {
        int port = json.path("port").asInt();
        return new ManifestInterfaceSummary(stored.requireText(json, "name"), stored.requireText(json, "type"), port);
    }

    @Override
    public String toString() {
        return type + (port == 0 ? "" : " on port " + port);
    }
}
