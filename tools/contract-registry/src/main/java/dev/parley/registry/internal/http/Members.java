package dev.parley.registry.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Reads and validates a JSON object in a request body. An unknown property or a wrong type is rejected. A null property
 * counts as absent.
 *
 * @param place the prefix of property names in error messages, such as {@code request.}
 */
public record Members(JsonNode object, String place) {
    private static final int LONGEST_NAME = 1_000;
    private static final int LONGEST_TEXT = 64 * 1024;

    public static Members of(JsonNode object, String place, String... known) {
        List<String> names = List.of(known);
        object.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                throw Problem.malformed(
                        "There is no member \"" + place + Text.shorten(name, 80) + "\"." + Nearest.hint(name, names));
            }
        });
        return new Members(object, place);
    }

    /**
     * Strips surrounding spaces, as the command line does. Rejects an empty name, which usually comes from an unset
     * variable.
     */
    public static String name(String what, String value) {
        if (value.isBlank()) {
            throw Problem.malformed(
                    "\"" + what + "\" is empty. If it comes from a variable, check that the variable is set.");
        }
        if (value.length() > LONGEST_NAME || value.chars().anyMatch(Character::isISOControl)) {
            throw Problem.malformed("\"" + what + "\" must be one line of at most " + LONGEST_NAME + " characters.");
        }
        return value.strip();
    }

    public static String oneOf(String what, String word, String... words) {
        if (!List.of(words).contains(word)) {
            throw Problem.malformed("\"" + what + "\" must be one of: " + String.join(", ", words) + ".");
        }
        return word;
    }

    public Optional<JsonNode> value(String key, String expected, Predicate<JsonNode> fits) {
        Optional<JsonNode> value = Optional.of(object.path(key)).filter(given -> object.hasNonNull(key));
        if (value.isPresent() && !fits.test(value.get())) {
            throw wrong(key, expected);
        }
        return value;
    }

    public String name(String key) {
        return optionalName(key).orElseThrow(() -> missing(key));
    }

    public Optional<String> optionalName(String key) {
        return text(key).map(text -> name(place + key, text));
    }

    public Optional<List<String>> names(String key) {
        return array(key, "names", JsonNode::isTextual)
                .map(items -> items.stream()
                        .map(item -> name(place + key, item.asText()))
                        .toList());
    }

    public Optional<String> text(String key) {
        return value(
                        key,
                        "text of at most " + LONGEST_TEXT + " characters",
                        value -> value.isTextual() && value.asText().length() <= LONGEST_TEXT)
                .map(JsonNode::asText);
    }

    public Optional<Boolean> flag(String key) {
        return value(key, "true or false", JsonNode::isBoolean).map(JsonNode::asBoolean);
    }

    public Optional<Integer> number(String key) {
        return value(key, "a whole number of 32 bits", JsonNode::isInt).map(JsonNode::asInt);
    }

    public Optional<Integer> status() {
        return value("status", "an HTTP status", code -> code.isInt() && code.asInt() >= 100 && code.asInt() < 600)
                .map(JsonNode::asInt);
    }

    /** Returns an object that may have any properties. */
    public Optional<ObjectNode> anyObject(String key) {
        return value(key, "an object", JsonNode::isObject).map(ObjectNode.class::cast);
    }

    public Optional<Members> object(String key, String... known) {
        return anyObject(key).map(value -> of(value, place + key + ".", known));
    }

    public List<Members> objects(String key, String... known) {
        return array(key, "objects", JsonNode::isObject).orElse(List.of()).stream()
                .map(item -> of(item, place + key + "[].", known))
                .toList();
    }

    /** Rejects an empty array, which usually comes from a filter that matched nothing. */
    public List<Members> someObjects(String key, String... known) {
        List<Members> objects = objects(key, known);
        if (objects.isEmpty()) {
            throw wrong(key, "an array of at least one object");
        }
        return objects;
    }

    public Problem missing(String key) {
        return Problem.malformed("The body needs \"" + place + key + "\".");
    }

    public Problem wrong(String key, String expected) {
        return Problem.malformed("\"" + place + key + "\" must be " + expected + ".");
    }

    private Optional<List<JsonNode>> array(String key, String of, Predicate<JsonNode> fits) {
        return value(
                        key,
                        "an array of at most " + Visit.LARGEST_PAGE + " " + of,
                        items -> items.isArray()
                                && items.size() <= Visit.LARGEST_PAGE
                                && Json.values(items).allMatch(fits))
                .map(items -> Json.values(items).toList());
    }
}
