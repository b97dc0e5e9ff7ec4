package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Stored;
import java.util.List;

/**
 * The parts of its manifest that a published version stores, so that deployment checks do not have to read the
 * manifest.
 *
 * @param manifestHash the hash under which the copy of the manifest's files is stored
 * @param semver the version in the manifest, which the version ranges of other services are matched against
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
