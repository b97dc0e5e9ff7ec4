package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.Map;
import java.util.Set;

/**
 * Merges converted documents without changing the meaning of any operation. The title and version come from the first
 * document.
 */
final class Merger {
    private final Set<Remark> remarks;
    private final ObjectNode merged = Json.object();
    private final PathMerger paths = new PathMerger();

    Merger(Set<Remark> remarks) {
        this.remarks = remarks;
    }

    ObjectNode merged() {
        return merged;
    }

    void add(String file, ObjectNode document) {
        if (merged.isEmpty()) {
            merged.setAll(document);
            paths.start(file, merged);
            return;
        }

        while (renameOneClash(file, document)) {
            // Repeat, because a component that refers to a renamed one now differs too.
        }
        paths.add(file, document, merged);
        for (Map.Entry<String, JsonNode> field : document.properties()) {
            switch (field.getKey()) {
                case "openapi", "paths", "webhooks", "servers", "security" -> {}
                case "components" -> addComponents(field.getValue());
                case "tags" -> addTags(field.getValue());
                default -> keepFirst(file, field.getKey(), field.getValue());
            }
        }
    }

    private boolean renameOneClash(String file, ObjectNode document) {
        for (Kind kind : Kind.values()) {
            JsonNode theirs = document.path("components").path(kind.section());
            JsonNode ours = merged.path("components").path(kind.section());
            for (String name : Renaming.namesIn(theirs)) {
                if (ours.has(name) && !Json.same(ours.get(name), theirs.get(name))) {
                    Renaming renaming = new Renaming(
                            kind.section(),
                            name,
                            Renaming.freeName(name, taken -> ours.has(taken) || theirs.has(taken)));
                    renaming.applyTo(document);
                    remarks.add(new Remark(file, "An earlier spec has another " + renaming + "."));
                    return true;
                }
            }
        }
        return false;
    }

    private void addComponents(JsonNode components) {
        for (Map.Entry<String, JsonNode> section : components.properties()) {
            if (merged.withObject("/components").putIfAbsent(section.getKey(), section.getValue())
                    instanceof ObjectNode ours) {
                section.getValue()
                        .properties()
                        .forEach(component -> ours.putIfAbsent(component.getKey(), component.getValue()));
            }
        }
    }

    private void addTags(JsonNode tags) {
        for (JsonNode tag : tags) {
            if (Json.values(merged.path("tags"))
                    .noneMatch(ours -> ours.path("name").equals(tag.path("name")))) {
                (merged.get("tags") instanceof ArrayNode ours ? ours : merged.putArray("tags")).add(tag);
            }
        }
    }

    private void keepFirst(String file, String field, JsonNode value) {
        JsonNode ours = merged.putIfAbsent(field, value);
        if (ours != null && !Json.same(ours, value)) {
            remarks.add(new Remark(file, "Its \"" + field + "\" is left out, since an earlier spec has one."));
        }
    }
}
