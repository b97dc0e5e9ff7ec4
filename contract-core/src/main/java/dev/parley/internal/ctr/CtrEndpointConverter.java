package dev.parley.internal.ctr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Locale;

/** Converts a CTR file's list of endpoints to OpenAPI {@code paths}. */
final class CtrEndpointConverter {
    private static final List<String> METHODS = Text.words("GET PUT POST DELETE OPTIONS HEAD PATCH TRACE");
    private static final List<String> ALLOWED_KEYS = Text.words("""
            operation_id method path summary description tags deprecated parameters request_body responses
            rate_limit""");

    private final ObjectNode paths = JsonLineNumbers.object();

    private CtrEndpointConverter() {}

    static ObjectNode toPaths(CtrSection file) {
        JsonNode list = file.value().path("endpoints");
        if (!list.isArray()) {
            String message = "A CTR file needs a list of \"endpoints\". Start each one with a dash.";
            file.addProblem(file.has("endpoints") ? "wrong-type" : "missing-field", "endpoints", message, true);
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
            String message = "An endpoint must be an object. Give it a \"method\" and a \"path\".";
            endpoint.addProblem("wrong-type", "", message, true);
            return;
        }
        endpoint.allowOnly(ALLOWED_KEYS);
        ObjectNode operation = toOperation(endpoint);
        String method = endpoint.requiredText("method", true).toUpperCase(Locale.ROOT);
        String path = endpoint.requiredText("path", true);
        if (!method.isEmpty() && !METHODS.contains(method)) {
            String message = "%s is not a method. Use one of " + String.join(", ", METHODS) + ".";
            endpoint.addInvalidValue("method", message, true);
        }
        if (!path.isEmpty() && !path.startsWith("/")) {
            endpoint.addInvalidValue("path", "The path %s must start with a slash. Add one.", true);
        }
        if (METHODS.contains(method) && path.startsWith("/")) {
            addOperation(endpoint, method, path, operation);
        }
    }

    private void addOperation(CtrSection endpoint, String method, String path, ObjectNode operation) {
        if (!paths.has(path)) {
            endpoint.put("path", paths, path, JsonLineNumbers.object());
        }
        ObjectNode item = (ObjectNode) paths.get(path);
        String key = method.toLowerCase(Locale.ROOT);
        if (item.has(key)) {
            String message = method + " " + path + " is also at line " + JsonLineNumbers.of(item, key);
            endpoint.addProblem("ambiguous-path", "", message + ". Merge the two, or remove one.", true);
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
            limit.addInvalidValue("requests", "\"requests\" cannot be %s. Give a whole number above 0.", false);
        }
        if (!limit.requiredText("window", false).matches("([1-9][0-9]*(ms|s|m|h|d))?")) {
            String message = "\"window\" cannot be %s. Give a number and one of ms, s, m, h and d, as in 60s.";
            limit.addInvalidValue("window", message, false);
        }
    }
}
