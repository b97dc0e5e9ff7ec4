package dev.parley.internal.ctr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Locale;

/** Converts a CTR file's list of endpoints to OpenAPI {@code paths}. */
final class CtrEndpointConverter {
    private static final List<String> METHODS =
            List.of("GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE");
    private static final List<String> ALLOWED_KEYS = Text.words("""
            operation_id method path summary description tags deprecated parameters request_body responses
            rate_limit""");

    private final ObjectNode paths = JsonLineNumbers.object();

    private CtrEndpointConverter() {}

    static ObjectNode toPaths(CtrSection file) {
        JsonNode list = file.value().path("endpoints");
        if (!list.isArray()) {
            file.addFatalProblem(
                    file.has("endpoints") ? "wrong-type" : "missing-field",
                    "endpoints",
                    "A CTR file needs a list of \"endpoints\". Start each one with a dash.");
        }
        CtrEndpointConverter converter = new CtrEndpointConverter();
        for (int i = 0; list.isArray() && i < list.size(); i++) {
            converter.add(new CtrSection(
                    list.get(i), JsonLineNumbers.of(list, Integer.toString(i)), "endpoint", file.problems()));
        }
        return converter.paths;
    }

    private void add(CtrSection endpoint) {
        if (!endpoint.value().isObject()) {
            endpoint.addFatalProblem(
                    "wrong-type", "", "An endpoint must be an object. Give it a \"method\" and a \"path\".");
            return;
        }
        endpoint.allowOnly(ALLOWED_KEYS);
        ObjectNode operation = toOperation(endpoint);
        String method = endpoint.requiredText("method", true).toUpperCase(Locale.ROOT);
        String path = endpoint.requiredText("path", true);
        if (!method.isEmpty() && !METHODS.contains(method)) {
            endpoint.addFatalProblem(
                    "invalid-value",
                    "method",
                    endpoint.displayValue("method") + " is not a method. Use one of " + String.join(", ", METHODS)
                            + ".");
        }
        if (!path.isEmpty() && !path.startsWith("/")) {
            endpoint.addFatalProblem(
                    "invalid-value",
                    "path",
                    "The path " + endpoint.displayValue("path") + " must start with a slash. Add one.");
        }
        if (METHODS.contains(method) && path.startsWith("/")) {
            addOperation(endpoint, method, path, operation);
        }
    }

    private void addOperation(CtrSection endpoint, String method, String path, ObjectNode operation) {
        if (!paths.has(path)) {
            JsonLineNumbers.put(paths, endpoint.line("path"), path, JsonLineNumbers.object());
        }
        ObjectNode item = (ObjectNode) paths.get(path);
        String key = method.toLowerCase(Locale.ROOT);
        if (item.has(key)) {
            endpoint.addFatalProblem(
                    "ambiguous-path",
                    "",
                    method + " " + path + " is also at line " + JsonLineNumbers.of(item, key)
                            + ". Merge the two, or remove one.");
        } else {
            JsonLineNumbers.put(item, endpoint.line(), key, operation);
        }
    }

    private static ObjectNode toOperation(CtrSection endpoint) {
        ObjectNode operation = JsonLineNumbers.object();
        endpoint.copy("operation_id", operation, "operationId");
        List.of("summary", "description", "tags", "deprecated", "parameters")
                .forEach(key -> endpoint.copy(key, operation, key));
        endpoint.section("request_body", true).ifPresent(body -> {
            body.checkSchemaPlacement();
            endpoint.copy("request_body", operation, "requestBody");
        });
        endpoint.section("responses", true).ifPresent(responses -> {
            responses.sections().forEach(CtrSection::checkSchemaPlacement);
            endpoint.copy("responses", operation, "responses");
        });
        endpoint.section("rate_limit", false).ifPresent(CtrEndpointConverter::checkRateLimit);
        endpoint.copy("rate_limit", operation, ConvertedCtrFile.RATE_LIMIT_EXTENSION);
        endpoint.copyExtensions(operation);
        return operation;
    }

    private static void checkRateLimit(CtrSection limit) {
        limit.allowOnly(List.of("requests", "window"));
        if (!limit.requiredText("requests", false).matches("([1-9][0-9]*)?")) {
            limit.addProblem(
                    "invalid-value",
                    "requests",
                    "\"requests\" cannot be " + limit.displayValue("requests") + ". Give a whole number above 0.");
        }
        if (!limit.requiredText("window", false).matches("([1-9][0-9]*(ms|s|m|h|d))?")) {
            limit.addProblem(
                    "invalid-value",
                    "window",
                    "\"window\" cannot be " + limit.displayValue("window")
                            + ". Give a number and one of ms, s, m, h and d, as in 60s.");
        }
    }
}
