package dev.parley.analysis.internal.lint.grammar;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Parses the type expressions in the table of {@link OpenApiGrammar}. */
public final class GrammarFieldTypes {
    private GrammarFieldTypes() {}

    /** Returns the alternative of a type that matches this value's JSON type, if any. */
    public static Optional<String> matchingAlternative(String type, JsonNode value) {
        return alternatives(type).stream()
                .filter(alternative -> matches(alternative, value))
                .findFirst();
    }

    public static boolean isContainer(String type) {
        return type.startsWith("[") || type.startsWith("{") || Character.isUpperCase(type.charAt(0));
    }

    /** Returns the type of a list's items or a map's values. */
    public static String elementType(String type) {
        return type.substring(1, type.length() - 1);
    }

    /** For example, "an object, or true or false". */
    public static String describe(String type) {
        return alternatives(type).stream().map(GrammarFieldTypes::describeOne).collect(Collectors.joining(", or "));
    }

    private static List<String> alternatives(String type) {
        return type.startsWith("{") || type.indexOf(',') < 0 ? List.of(type) : Text.split(type, ",");
    }

    private static boolean matches(String type, JsonNode value) {
        return switch (type) {
            case "any" -> true;
            case "boolean" -> value.isBoolean();
            case "number" -> value.isNumber();
            case "count" ->
                value.canConvertToExactIntegral() && value.decimalValue().signum() >= 0;
            default ->
                type.startsWith("[") ? value.isArray() : isContainer(type) ? value.isObject() : value.isTextual();
        };
    }

    private static String describeOne(String type) {
        return switch (type) {
            case "boolean" -> "true or false";
            case "number" -> "a number";
            case "count" -> "a whole number of 0 or more";
            case "Schema" -> "a schema";
            default -> type.startsWith("[") ? "a list" : isContainer(type) ? "an object" : "a string";
        };
    }
}
