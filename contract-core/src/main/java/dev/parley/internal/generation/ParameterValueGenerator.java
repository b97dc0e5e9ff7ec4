package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.generation.value.UnsatisfiableSchemaException;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.wire.ParameterWriter;
import java.util.ArrayList;
import java.util.List;

/** Generates a value for a parameter or response header that can be sent in its path, query, header or cookie. */
final class ParameterValueGenerator {
    private static final int MAX_ATTEMPTS = 8;

    private ParameterValueGenerator() {}

    static JsonNode generate(Parameter parameter, GenerationMode mode) {
        List<JsonNode> hints = new ArrayList<>();
        if (parameter.location() == ParameterLocation.HEADER && parameter.name().equalsIgnoreCase("Content-Encoding")) {
            hints.add(TextNode.valueOf("identity"));
        }
        if (mode.usesExamples()) {
            hints.addAll(parameter.examples().values());
        }
        for (JsonNode hint : hints) {
            if (canBeSent(parameter, hint) && parameter.schema().allows(hint)) {
                return hint;
            }
        }
        JsonNode value = NullNode.instance;
        for (int i = 0; i < MAX_ATTEMPTS; i++) {
            GenerationMode attemptMode = i == 0 ? mode : mode.withoutExamples().withSeed(mode.seed() + i - 1);
            // An encoded slash is legal in a path value, but many servers reject it.
            String name = parameter.location() == ParameterLocation.PATH && i > 1 ? "id" : parameter.name();
            value = SchemaValueGenerator.of(attemptMode).asText().generate(parameter.schema(), name);
            boolean avoidsSlash = parameter.location() == ParameterLocation.PATH && i < 2;
            if (canBeSent(parameter, value) && !(avoidsSlash && Json.text(value).contains("/"))) {
                return value;
            }
        }
        if (parameter.location() == ParameterLocation.QUERY) {
            return value;
        }
        String reason = "its values, such as " + Json.abbreviate(value) + ", cannot be sent there";
        throw new UnsatisfiableSchemaException(parameter.node().location(), "the " + parameter, reason);
    }

    private static boolean canBeSent(Parameter parameter, JsonNode value) {
        boolean isEmpty = value.isContainerNode() && value.isEmpty();
        if (value.isNull() || (isEmpty && parameter.content().isEmpty())) {
            return false;
        }
        boolean isHeader = parameter.location() == ParameterLocation.HEADER;
        String text = isHeader ? ParameterWriter.toHeaderValue(parameter, value) : Json.text(value);
        return switch (parameter.location()) {
            case HEADER ->
                !text.isEmpty() && text.equals(text.strip()) && text.chars().allMatch(c -> c >= ' ' && c <= '~');
            case PATH -> !text.isBlank() && !text.equals(".") && !text.equals("..");
            default -> !text.isEmpty();
        };
    }
}
