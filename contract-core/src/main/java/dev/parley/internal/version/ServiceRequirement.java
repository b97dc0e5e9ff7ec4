package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.EnumNames;

/** Another service that a manifest requires, with the range of acceptable versions. An empty range allows any. */
public record ServiceRequirement(Kind kind, String service, String range, boolean isRequired) {
    /** Only a dependency has to be running. The other kinds only supply a file. */
    public enum Kind {
        DEPENDENCY,
        POLICY,
        CONFIGURATION
    }

    /** A policy or configuration that is stored with the manifest, so its service does not have to be in the store. */
    public static ServiceRequirement bundled(Kind kind, String service) {
        return new ServiceRequirement(kind, service, "", false);
    }

    public boolean isBundled() {
        return kind != Kind.DEPENDENCY && !isRequired;
    }

    ObjectNode toDocument() {
        return Json.object()
                .put("kind", EnumNames.of(kind))
                .put("service", service)
                .put("range", range)
                .put("required", isRequired);
    }

    static ServiceRequirement read(JsonNode json, StoredDocument stored) {
        return new ServiceRequirement(
                stored.requireEnum(json, "kind", Kind.class),
                stored.requireText(json, "service"),
                stored.requireText(json, "range"),
                json.path("required").asBoolean());
    }
}
