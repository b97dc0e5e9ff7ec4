package dev.parley.tasks.internal.retention;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.time.Instant;
import java.util.List;

/** What was deleted from the store at this location, or would be deleted. */
public record RetentionResult(String store, boolean isApplied, List<DeletedVersion> versions, int copies) {
    /** A deleted version, and the number of results deleted with it. */
    public record DeletedVersion(String service, String version, Instant publishedAt, int results) {}

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("applied", isApplied).put("copies", copies);
        ArrayNode items = json.putArray("versions");
        for (DeletedVersion deleted : versions) {
            items.addObject()
                    .put("service", deleted.service())
                    .put("version", deleted.version())
                    .put("publishedAt", deleted.publishedAt().toString())
                    .put("results", deleted.results());
        }
        return json;
    }
}
