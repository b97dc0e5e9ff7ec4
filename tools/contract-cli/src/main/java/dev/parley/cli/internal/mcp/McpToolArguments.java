package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;

/** The arguments of an MCP tool call, already validated against the tool's schema. */
record McpToolArguments(ObjectNode json) {
    private static final int DEFAULT_LIMIT = 100;

    /** Returns an empty string if the argument is absent. */
    String text(String name) {
        return json.path(name).asText("");
    }

    Optional<String> optional(String name) {
        return Optional.of(text(name)).filter(text -> !text.isEmpty());
    }

    int limit() {
        return json.path("limit").asInt(DEFAULT_LIMIT);
    }

    ObjectNode without(String... names) {
        return json.deepCopy().remove(List.of(names));
    }
}
