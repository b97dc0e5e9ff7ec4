package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;

/** What a tool was called with. It has been checked against the tool's schema. */
record Arguments(ObjectNode json) {
    private static final int USUAL_LIMIT = 100;

    /** Empty text if it is left out. */
    String text(String name) {
        return json.path(name).asText("");
    }

    Optional<String> optional(String name) {
        return Optional.of(text(name)).filter(text -> !text.isEmpty());
    }

    int limit() {
        return json.path("limit").asInt(USUAL_LIMIT);
    }

    ObjectNode without(String... names) {
        return json.deepCopy().remove(List.of(names));
    }
}
