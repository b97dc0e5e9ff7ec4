package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import java.util.Map;
import java.util.Set;

/** Merges converted documents without changing any operation's meaning. The first gives the title and version. */
final class SpecMerger {
    private final Set<SpecConversionWarning> warnings;
    private final ObjectNode merged = Json.object();
    private final PathItemMerger paths = new PathItemMerger();

    SpecMerger(Set<SpecConversionWarning> warnings) {
        this.warnings = warnings;
    }

    ObjectNode merged() {
        return merged;
    }

    void add(String file, ObjectNode document) {
        if (merged.isEmpty()) {
            merged.setAll(document);
            paths.registerFirst(file, merged);
            return;
        }

        while (renameOneConflict(file, document)) {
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

    private boolean renameOneConflict(String file, ObjectNode document) {
        for (OpenApiObjectKind kind : OpenApiObjectKind.values()) {
            JsonNode incoming = document.path("components").path(kind.section());
            JsonNode existing = merged.path("components").path(kind.section());
            for (String name : ComponentRenamer.namesIn(incoming)) {
                if (existing.has(name) && !Json.equivalent(existing.get(name), incoming.get(name))) {
                    ComponentRenamer renamer = new ComponentRenamer(
                            kind.section(),
                            name,
                            ComponentRenamer.freeName(name, taken -> existing.has(taken) || incoming.has(taken)));
                    renamer.applyTo(document);
                    warnings.add(new SpecConversionWarning(file, "An earlier spec has another " + renamer + "."));
                    return true;
                }
            }
        }
        return false;
    }

    private void addComponents(JsonNode components) {
        for (Map.Entry<String, JsonNode> section : components.properties()) {
            if (merged.withObject("/components").putIfAbsent(section.getKey(), section.getValue())
                    instanceof ObjectNode existing) {
                section.getValue()
                        .properties()
                        .forEach(component -> existing.putIfAbsent(component.getKey(), component.getValue()));
            }
        }
    }

    private void addTags(JsonNode tags) {
        for (JsonNode tag : tags) {
            if (Json.values(merged.path("tags"))
                    .noneMatch(existing -> existing.path("name").equals(tag.path("name")))) {
                (merged.get("tags") instanceof ArrayNode existing ? existing : merged.putArray("tags")).add(tag);
            }
        }
    }

    private void keepFirst(String file, String field, JsonNode value) {
        JsonNode existing = merged.putIfAbsent(field, value);
        if (existing != null && !Json.equivalent(existing, value)) {
            warnings.add(new SpecConversionWarning(
                    file, "Its \"" + field + "\" is left out, since an earlier spec has one."));
        }
    }
}
