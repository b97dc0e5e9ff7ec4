package dev.parley.registry.internal.dashboard.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.store.StoredDocument;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;

/** A version as shown in lists. It is read from the publication record, without loading its fixtures. */
public record VersionSummary(String service, String version, Instant publishedAt, Map<String, String> labels) {
    public static VersionSummary read(StoredDocument stored) {
        ObjectNode publication = stored.requireReadable();
        Map<String, String> labels = new TreeMap<>();
        for (Map.Entry<String, JsonNode> label : publication.path("labels").properties()) {
            labels.put(label.getKey(), label.getValue().asText());
        }
        String service = stored.requireText(publication, "service");
        String version = stored.requireText(publication, "version");
        return new VersionSummary(service, version, stored.requireTime("publishedAt"), labels);
    }

    /** Returns an empty string if the label is missing. */
    public String label(String name) {
        return labels.getOrDefault(name, "");
    }

    public String owner() {
        return labels.getOrDefault("owner", label("team"));
    }

    public String link() {
        return DashboardLinks.version(service, version);
    }
}
