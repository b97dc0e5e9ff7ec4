package dev.parley.registry.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Reads and validates a JSON object in a request body. An unknown property or a wrong type is rejected. A null property
 * counts as absent.
 *
 * @param pathPrefix the prefix of property names in error messages, such as {@code request.}
 */
public record JsonBodyReader(JsonNode object, String pathPrefix) {
    private static final int MAX_NAME_LENGTH = 1_000;
    private static final int MAX_TEXT_LENGTH = 64 * 1024;

    public static JsonBodyReader of(JsonNode object, String pathPrefix, String... allowedNames) {
        List<String> names = List.of(allowedNames);
        object.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                throw HttpProblemException.malformed("There is no member \"" + pathPrefix + Text.shorten(name, 80)
                        + "\"." + NameSuggestions.hint(name, names));
            }
        });
        return new JsonBodyReader(object, pathPrefix);
    }

    /**
     * Strips surrounding spaces, as the command line does. Rejects an empty name, which usually comes from an unset
     * variable.
     */
    public static String validateName(String field, String value) {
        if (value.isBlank()) {
            throw HttpProblemException.malformed(
                    "\"" + field + "\" is empty. If it comes from a variable, check that the variable is set.");
        }
        if (value.length() > MAX_NAME_LENGTH || value.chars().anyMatch(Character::isISOControl)) {
            throw HttpProblemException.malformed(
                    "\"" + field + "\" must be one line of at most " + MAX_NAME_LENGTH + " characters.");
        }
        return value.strip();
    }

    public static String requireOneOf(String field, String value, String... allowedValues) {
        if (!List.of(allowedValues).contains(value)) {
            throw HttpProblemException.malformed(
                    "\"" + field + "\" must be one of: " + String.join(", ", allowedValues) + ".");
        }
        return value;
    }

    public Optional<JsonNode> value(String key, String expected, Predicate<JsonNode> isValid) {
        Optional<JsonNode> value = Optional.of(object.path(key)).filter(given -> object.hasNonNull(key));
        if (value.isPresent() && !isValid.test(value.get())) {
            throw invalid(key, expected);
        }
        return value;
    }

    public String name(String key) {
        return optionalName(key).orElseThrow(() -> missing(key));
    }

    public Optional<String> optionalName(String key) {
        return text(key).map(text -> validateName(pathPrefix + key, text));
    }

    public Optional<List<String>> names(String key) {
        return array(key, "names", JsonNode::isTextual)
                .map(items -> items.stream()
                        .map(item -> validateName(pathPrefix + key, item.asText()))
                        .toList());
    }

    public Optional<String> text(String key) {
        return value(
                        key,
                        "text of at most " + MAX_TEXT_LENGTH + " characters",
                        value -> value.isTextual() && value.asText().length() <= MAX_TEXT_LENGTH)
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

    public Optional<JsonBodyReader> object(String key, String... allowedNames) {
        return anyObject(key).map(value -> of(value, pathPrefix + key + ".", allowedNames));
    }

    public List<JsonBodyReader> objects(String key, String... allowedNames) {
        return array(key, "objects", JsonNode::isObject).orElse(List.of()).stream()
                .map(item -> of(item, pathPrefix + key + "[].", allowedNames))
                .toList();
    }

    /** Rejects an empty array, which usually comes from a filter that matched nothing. */
    public List<JsonBodyReader> nonEmptyObjects(String key, String... allowedNames) {
        List<JsonBodyReader> objects = objects(key, allowedNames);
        if (objects.isEmpty()) {
            throw invalid(key, "an array of at least one object");
        }
        return objects;
    }

    public HttpProblemException missing(String key) {
        return HttpProblemException.malformed("The body needs \"" + pathPrefix + key + "\".");
    }

    public HttpProblemException invalid(String key, String expected) {
        return HttpProblemException.malformed("\"" + pathPrefix + key + "\" must be " + expected + ".");
    }

    private Optional<List<JsonNode>> array(String key, String itemType, Predicate<JsonNode> isValid) {
        return value(
                        key,
                        "an array of at most " + AuthorizedRequest.MAX_PAGE_SIZE + " " + itemType,
                        items -> items.isArray()
                                && items.size() <= AuthorizedRequest.MAX_PAGE_SIZE
                                && Json.values(items).allMatch(isValid))
                .map(items -> Json.values(items).toList());
    }
}
