package dev.parley.cli.internal.exchange;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.List;

/** Prints a spec's operations, for {@code parley generate --list}. */
public final class OperationListPrinter {
    private OperationListPrinter() {}

    public static ArrayNode toJson(List<Endpoint> operations) {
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

    static void print(OpenApiSpec spec, CommandConsole console, boolean asJson) {
        if (asJson) {
            console.print(toJson(spec.operations()));
        } else if (spec.operations().isEmpty()) {
            console.printToStderr(spec.name() + " has no operations.");
        } else {
            int width = spec.operations().stream()
                    .mapToInt(endpoint -> endpoint.id().length())
                    .max()
                    .orElse(0);
            for (Endpoint endpoint : spec.operations()) {
                console.print(endpoint.id()
                        + " ".repeat(width - endpoint.id().length() + 2)
                        + endpoint
                        + (endpoint.isDeprecated() ? "  (deprecated)" : ""));
            }
        }
    }
}
