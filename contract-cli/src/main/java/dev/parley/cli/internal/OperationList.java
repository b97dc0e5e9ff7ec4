package dev.parley.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;

/** Prints a spec's operations, for {@code parley generate --list}. */
final class OperationList {
    private OperationList() {}

    static void print(OpenApi spec, Terminal terminal, boolean asJson) {
        if (asJson) {
            ArrayNode list = Json.array();
            for (Endpoint endpoint : spec.operations()) {
                list.addObject()
                        .put("id", endpoint.id())
                        .put("method", endpoint.method())
                        .put("path", endpoint.path())
                        .put("summary", endpoint.summary())
                        .put("deprecated", endpoint.isDeprecated());
            }
            terminal.print(list);
        } else if (spec.operations().isEmpty()) {
            terminal.tell(spec.name() + " has no operations.");
        } else {
            int width = spec.operations().stream()
                    .mapToInt(endpoint -> endpoint.id().length())
                    .max()
                    .orElse(0);
            for (Endpoint endpoint : spec.operations()) {
                terminal.print(endpoint.id()
                        + " ".repeat(width - endpoint.id().length() + 2)
                        + endpoint
                        + (endpoint.isDeprecated() ? "  (deprecated)" : ""));
            }
        }
    }
}
