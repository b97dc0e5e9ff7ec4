package dev.parley.internal.ctr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Lines;
import java.util.List;
import java.util.Locale;

/** Converts a CTR file's list of endpoints to OpenAPI {@code paths}. */
final class Endpoints {
    private static final List<String> METHODS =
            List.of("GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE");
    private static final List<String> KEYS = List.of(
            "operation_id",
            "method",
            "path",
            "summary",
            "description",
            "tags",
            "deprecated",
            "parameters",
            "request_body",
            "responses",
            "rate_limit");

    private final ObjectNode paths = Lines.object();

    private Endpoints() {}

    static ObjectNode paths(Section file) {
        JsonNode list = file.value().path("endpoints");
        if (!list.isArray()) {
            file.refuse(
                    file.has("endpoints") ? "wrong-type" : "missing-field",
                    "endpoints",
                    "A CTR file needs a list of \"endpoints\". Start each one with a dash.");
        }
        Endpoints endpoints = new Endpoints();
        for (int i = 0; list.isArray() && i < list.size(); i++) {
            endpoints.add(new Section(list.get(i), Lines.of(list, Integer.toString(i)), "endpoint", file.faults()));
        }
        return endpoints.paths;
    }

    private void add(Section endpoint) {
        if (!endpoint.value().isObject()) {
            endpoint.refuse("wrong-type", "", "An endpoint must be an object. Give it a \"method\" and a \"path\".");
            return;
        }
        endpoint.allowOnly(KEYS);
        ObjectNode operation = operation(endpoint);
        String method = endpoint.required("method", true).toUpperCase(Locale.ROOT);
        String path = endpoint.required("path", true);
        if (!method.isEmpty() && !METHODS.contains(method)) {
            endpoint.refuse(
                    "invalid-value",
                    "method",
                    endpoint.shown("method") + " is not a method. Use one of " + String.join(", ", METHODS) + ".");
        }
        if (!path.isEmpty() && !path.startsWith("/")) {
            endpoint.refuse(
                    "invalid-value",
                    "path",
                    "The path " + endpoint.shown("path") + " must start with a slash. Add one.");
        }
        if (METHODS.contains(method) && path.startsWith("/")) {
            place(endpoint, method, path, operation);
        }
    }

    private void place(Section endpoint, String method, String path, ObjectNode operation) {
        if (!paths.has(path)) {
            Lines.put(paths, endpoint.line("path"), path, Lines.object());
        }
        ObjectNode item = (ObjectNode) paths.get(path);
        String key = method.toLowerCase(Locale.ROOT);
        if (item.has(key)) {
            endpoint.refuse(
                    "ambiguous-path",
                    "",
                    method + " " + path + " is also at line " + Lines.of(item, key)
                            + ". Merge the two, or remove one.");
        } else {
            Lines.put(item, endpoint.line(), key, operation);
        }
    }

    private static ObjectNode operation(Section endpoint) {
        ObjectNode operation = Lines.object();
        endpoint.carry("operation_id", operation, "operationId");
        List.of("summary", "description", "tags", "deprecated", "parameters")
                .forEach(key -> endpoint.carry(key, operation, key));
        endpoint.section("request_body", true).ifPresent(body -> {
            body.requireContent();
            endpoint.carry("request_body", operation, "requestBody");
        });
        endpoint.section("responses", true).ifPresent(responses -> {
            responses.sections().forEach(Section::requireContent);
            endpoint.carry("responses", operation, "responses");
        });
        endpoint.section("rate_limit", false).ifPresent(Endpoints::checkRateLimit);
        endpoint.carry("rate_limit", operation, Ctr.RATE_LIMIT);
        endpoint.carryExtensions(operation);
        return operation;
    }

    private static void checkRateLimit(Section limit) {
        limit.allowOnly(List.of("requests", "window"));
        if (!limit.required("requests", false).matches("([1-9][0-9]*)?")) {
            limit.fault(
                    "invalid-value",
                    "requests",
                    "\"requests\" cannot be " + limit.shown("requests") + ". Give a whole number above 0.");
        }
        if (!limit.required("window", false).matches("([1-9][0-9]*(ms|s|m|h|d))?")) {
            limit.fault(
                    "invalid-value",
                    "window",
                    "\"window\" cannot be " + limit.shown("window")
                            + ". Give a number and one of ms, s, m, h and d, as in 60s.");
        }
    }
}
