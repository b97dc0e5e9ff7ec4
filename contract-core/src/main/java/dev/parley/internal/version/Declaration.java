package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Stored;
import java.util.List;

/**
 * What a published version keeps of its manifest, so that no question about deployments has to read one.
 *
 * @param manifest the hash that names the copy of its files
 * @param semver the version that the manifest gives, which others' ranges are held against
 */
public record Declaration(String manifest, String semver, List<Need> needs, List<Door> doors) {
    public Key copyKey(String service) {
        return new Key(service, ManifestCopies.KIND, "copies", manifest);
    }

    ObjectNode document() {
        ObjectNode document = Json.object().put("hash", manifest).put("version", semver);
        needs.stream().map(Need::document).forEach(document.putArray("needs")::add);
        doors.stream().map(Door::document).forEach(document.putArray("interfaces")::add);
        return document;
    }

    static Declaration read(JsonNode document, Stored stored) {
        return new Declaration(
                stored.text(document, "hash"),
                stored.text(document, "version"),
                Json.values(document.path("needs"))
                        .map(need -> Need.read(need, stored))
                        .toList(),
                Json.values(document.path("interfaces"))
                        .map(door -> Door.read(door, stored))
                        .toList());
    }
}
