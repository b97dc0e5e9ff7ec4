package dev.parley.cli.internal.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.manifest.internal.ManifestErrorMessages;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.InMemoryBundleFiles;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Validates the input and output of MCP tools. The SDK's own validator would load its messages from a WireMock resource
 * that has the same name but different placeholders.
 */
final class McpSchemaValidator implements JsonSchemaValidator {
    private static final String FILE = "tool.json";

    private final Map<Map<String, Object>, Schema> schemas = new ConcurrentHashMap<>();

    @Override
    public ValidationResponse validate(Map<String, Object> schema, Object content) {
        JsonNode value = content instanceof String text ? Json.parse(text) : McpJsonConverter.toJson(content);
        String violations = ManifestErrorMessages.describeAll(
                schemas.computeIfAbsent(schema, McpSchemaValidator::read).validate(value));
        return violations.isEmpty()
                ? ValidationResponse.asValid(Json.compact(value))
                : ValidationResponse.asInvalid(violations);
    }

    private static Schema read(Map<String, Object> schema) {
        byte[] text = Json.compact(McpJsonConverter.argumentsToJson(schema)).getBytes(UTF_8);
        return BundleFileParser.readSchema(new InMemoryBundleFiles("parley", Map.of(FILE, text)), FILE);
    }
}
