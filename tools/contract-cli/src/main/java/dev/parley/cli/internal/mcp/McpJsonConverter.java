package dev.parley.cli.internal.mcp;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between JSON trees and the MCP SDK's types. Numbers stay exact, because a tool may validate them. */
final class McpJsonConverter {
    private static final ObjectMapper JACKSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    static final McpJsonMapper SDK_MAPPER = new JacksonMcpJsonMapper(JACKSON);

    private McpJsonConverter() {}

    static <T> T convert(Class<T> type, JsonNode json) {
        return JACKSON.convertValue(json, type);
    }

    static JsonNode toJson(Object content) {
        return JACKSON.valueToTree(content);
    }

    static ObjectNode argumentsToJson(@Nullable Map<String, ?> arguments) {
        return arguments == null ? Json.object() : JACKSON.valueToTree(arguments);
    }
}
