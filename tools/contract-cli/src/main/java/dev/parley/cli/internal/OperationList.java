package dev.parley.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import java.util.List;

/** Prints a spec's operations, for {@code parley generate --list}. */
public final class OperationList {
    private OperationList() {}

    public static ArrayNode json(List<Endpoint> operations) {
        ArrayNode list = Json.array();
        for (Endpoint endpoint : operations) {
            list.addObject()
                    .put("id", endpoint.id())
                    .put("method", endpoint.method())
                    .put("path", endpoint.path())
                    .put("summary", endpoint.summary())
                    .put("deprecated", endpoint.isDeprecated());
        }
        return list;
    }

    static void print(OpenApi spec, Terminal terminal, boolean asJson) {
        if (asJson) {
            terminal.print(json(spec.operations()));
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
