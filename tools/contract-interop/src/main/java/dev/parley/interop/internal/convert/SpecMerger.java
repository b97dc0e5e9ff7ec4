package dev.parley.interop.internal.convert;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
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
        for (String field : Json.keys(document)) {
            switch (field) {
                case "openapi", "paths", "webhooks", "servers", "security" -> {}
                case "components" -> addComponents(document.get(field));
                case "tags" -> addTags(document.get(field));
                default -> keepFirst(file, field, document.get(field));
            }
        }
    }

    private boolean renameOneConflict(String file, ObjectNode document) {
        for (OpenApiObjectKind kind : OpenApiObjectKind.values()) {
            JsonNode incoming = document.path("components").path(kind.section());
            JsonNode existing = merged.path("components").path(kind.section());
            for (String name : Json.keys(incoming)) {
                if (existing.has(name) && !Json.equivalent(existing.get(name), incoming.get(name))) {
                    String free = ComponentRenamer.freeName(name, taken -> existing.has(taken) || incoming.has(taken));
                    ComponentRenamer renamer = new ComponentRenamer(kind.section(), name, free);
                    renamer.applyTo(document);
                    warnings.add(new SpecConversionWarning(file, "An earlier spec has another " + renamer + "."));
                    return true;
                }
            }
        }
        return false;
    }

    private void addComponents(JsonNode components) {
        for (String name : Json.keys(components)) {
            JsonNode section = components.get(name);
            if (merged.withObject("/components").putIfAbsent(name, section) instanceof ObjectNode existing) {
                Json.keys(section).forEach(key -> existing.putIfAbsent(key, section.get(key)));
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
