package dev.parley.registry.internal.dashboard.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.store.Stored;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;

/** A version as lists show it. It is read from the record of its publication, without its fixtures. */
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

    /** Empty text if it has none. */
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
