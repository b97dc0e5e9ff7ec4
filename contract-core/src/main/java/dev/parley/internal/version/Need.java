package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Stored;
import java.util.Arrays;

/**
 * Another service that a service's manifest requires.
 *
 * @param range the acceptable versions of that service; empty for any
 */
public record Need(Kind kind, String service, String range, boolean isRequired) {
    /** Only a dependency has to be running. The other kinds only supply a file. */
    public enum Kind {
        DEPENDENCY,
        POLICY,
        CONFIGURATION
    }

    /** A policy or configuration that is stored with the manifest, so its service does not have to be in the store. */
    public static Need packed(Kind kind, String service) {
        return new Need(kind, service, "", false);
    }

    public boolean isPacked() {
        return kind != Kind.DEPENDENCY && !isRequired;
    }

    ObjectNode document() {
        return Json.object()
                .put("kind", StoredFixture.word(kind))
                .put("service", service)
                .put("range", range)
                .put("required", isRequired);
    }

    static Need read(JsonNode need, Stored stored) {
        Kind kind = Arrays.stream(Kind.values())
                .filter(known ->
                        StoredFixture.word(known).equals(need.path("kind").asText()))
                .findFirst()
                .orElseThrow(() -> stored.flaw(need, "kind", "dependency, policy or configuration"));
        return new Need(
                kind,
                stored.text(need, "service"),
                stored.text(need, "range"),
                need.path("required").asBoolean());
    }
}
