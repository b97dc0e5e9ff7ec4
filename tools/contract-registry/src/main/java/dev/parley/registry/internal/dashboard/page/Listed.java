package dev.parley.registry.internal.dashboard.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.store.Stored;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;

/** A version as shown in lists. It is read from the publication record, without loading its fixtures. */
public record Listed(String service, String version, Instant at, Map<String, String> labels) {
    public static Listed read(Stored stored) {
        ObjectNode stamp = stored.readable();
        Map<String, String> labels = new TreeMap<>();
        stamp.path("labels")
                .properties()
                .forEach(label -> labels.put(label.getKey(), label.getValue().asText()));
        return new Listed(
                stored.text(stamp, "service"), stored.text(stamp, "version"), stored.time("publishedAt"), labels);
    }

    /** Returns an empty string if the label is missing. */
    public String label(String name) {
        return labels.getOrDefault(name, "");
    }

    public String owner() {
        return labels.getOrDefault("owner", label("team"));
    }

    public String link() {
        return Links.version(service, version);
    }
}
