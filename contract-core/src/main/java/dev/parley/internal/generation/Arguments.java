package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.wire.ParameterWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * Generates a value for a parameter or response header that can be sent in its location: path, query, header or cookie.
 */
final class Arguments {
    private static final int TRIES = 8;

    private Arguments() {}

    static JsonNode of(Parameter parameter, Mode mode) {
        List<JsonNode> hints = new ArrayList<>();
        if (parameter.place() == Place.HEADER && parameter.name().equalsIgnoreCase("Content-Encoding")) {
            hints.add(TextNode.valueOf("identity"));
        }
        if (mode.usesExamples()) {
            hints.addAll(parameter.examples().values());
        }
        for (JsonNode hint : hints) {
            if (canTravel(parameter, hint) && parameter.schema().admits(hint)) {
                return hint;
            }
        }
        JsonNode value = NullNode.instance;
        for (int i = 0; i < TRIES; i++) {
            Mode next = i == 0 ? mode : mode.withoutExamples().withSeed(mode.seed() + i - 1);
            // An encoded slash is legal in a path value, but many servers reject it.
            String name = parameter.place() == Place.PATH && i > 1 ? "id" : parameter.name();
            value = Values.of(next).asText().generate(parameter.schema(), name);
            if (canTravel(parameter, value)
                    && !(parameter.place() == Place.PATH && Json.text(value).contains("/") && i < 2)) {
                return value;
            }
        }
        if (parameter.place() == Place.QUERY) {
            return value;
        }
        throw new Unsatisfiable(
                parameter.node().location(),
                "the " + parameter,
                "its values, such as " + Json.brief(value) + ", cannot be sent there");
    }

    private static boolean canTravel(Parameter parameter, JsonNode value) {
        if (value.isNull()
                || (value.isContainerNode()
                        && value.isEmpty()
                        && parameter.content().isEmpty())) {
            return false;
        }
        String text = parameter.place() == Place.HEADER ? ParameterWriter.inHeader(parameter, value) : Json.text(value);
        return switch (parameter.place()) {
            case HEADER ->
                !text.isEmpty() && text.equals(text.strip()) && text.chars().allMatch(c -> c >= ' ' && c <= '~');
            case PATH -> !text.isBlank() && !text.equals(".") && !text.equals("..");
            default -> !text.isEmpty();
        };
    }
}
