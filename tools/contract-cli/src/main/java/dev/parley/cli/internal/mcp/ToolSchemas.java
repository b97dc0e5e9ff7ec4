package dev.parley.cli.internal.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.manifest.internal.BundleDocuments;
import dev.parley.manifest.internal.MemoryFiles;
import dev.parley.manifest.internal.Misfits;
import io.modelcontextprotocol.json.schema.JsonSchemaValidator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Validates the input and output of MCP tools. The SDK's own validator would load its messages from a WireMock resource
 * that has the same name but different placeholders.
 */
final class ToolSchemas implements JsonSchemaValidator {
    private static final String FILE = "tool.json";

    private final Map<Map<String, Object>, Schema> schemas = new ConcurrentHashMap<>();

    @Override
    public ValidationResponse validate(Map<String, Object> schema, Object content) {
        JsonNode value = content instanceof String text ? Json.parse(text) : Mapping.value(content);
        String faults = Misfits.sentences(
                schemas.computeIfAbsent(schema, ToolSchemas::read).check(value));
        return faults.isEmpty()
                ? ValidationResponse.asValid(Json.compact(value))
                : ValidationResponse.asInvalid(faults);
    }

    private static Schema read(Map<String, Object> schema) {
        byte[] text = Json.compact(Mapping.tree(schema)).getBytes(UTF_8);
        return BundleDocuments.schema(new MemoryFiles("parley", Map.of(FILE, text)), FILE);
    }
}
