package dev.parley.registry.internal.http;

import static dev.parley.registry.internal.http.HttpProblemException.malformed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a request's JSON object, and rejects wrong types. Null counts as absent. The prefix is for error messages. */
public record JsonBodyReader(JsonNode object, String pathPrefix) {
    private static final int MAX_NAME_LENGTH = 1_000;
    private static final int MAX_LINE_LENGTH = 2_000;
    private static final int MAX_LIST_SIZE = 1_000;
    private static final int MAX_TEXT_LENGTH = 64 * 1024;

    /** Rejects any other property, because ignoring a misspelled one could remove a filter or a restriction. */
    public static JsonBodyReader of(JsonNode object, String... allowedNames) {
        return new JsonBodyReader(object, "").only(allowedNames);
    }

    private JsonBodyReader only(String... allowedNames) {
        List<String> names = List.of(allowedNames);
        object.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                String shown = Text.shorten(name, 80);
                throw malformed("The body has the unknown member \"" + pathPrefix + shown + "\"."
                        + NameSuggestions.hint(shown, names));
            }
        });
        return this;
    }

    /** Strips spaces, as the command line does. Rejects an empty name, which usually comes from an unset variable. */
    public static String validateName(String field, String value) {
        if (value.isBlank()) {
            throw malformed("\"" + field + "\" is empty. If it comes from a variable, check that the variable is set.");
        }
        if (value.length() > MAX_NAME_LENGTH || value.chars().anyMatch(Character::isISOControl)) {
            throw malformed("\"" + field + "\" must be one line of at most " + MAX_NAME_LENGTH + " characters.");
        }
        return value.strip();
    }

    public static String requireOneOf(String field, String value, String... allowedValues) {
        if (!List.of(allowedValues).contains(value)) {
            throw malformed("\"" + field + "\" must be one of: " + String.join(", ", allowedValues) + ".");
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
                .map(items -> items.map(item -> validateName(pathPrefix + key, item.asText()))
                        .toList());
    }

    public Optional<String> text(String key) {
        Predicate<JsonNode> isValid =
                value -> value.isTextual() && value.asText().length() <= MAX_TEXT_LENGTH;
        return value(key, "text of at most " + MAX_TEXT_LENGTH + " characters", isValid)
                .map(JsonNode::asText);
    }

    /** Returns the constant that a property names. */
    public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
        String[] names = EnumNames.all(type).toArray(String[]::new);
        return optionalName(key).flatMap(name -> EnumNames.parse(type, requireOneOf(key, name, names)));
    }

    /** Returns one line of text, which must be present but may be empty. */
    public String line(String key) {
        return line(key, object.path(key));
    }

    /** Returns an array of lines, or none if it is absent. Null is rejected, because none may mean "for all". */
    public Set<String> lines(String key) {
        JsonNode list = object.path(key);
        if (!list.isMissingNode() && (!list.isArray() || list.size() > MAX_LIST_SIZE)) {
            throw invalid(key, "an array of at most " + MAX_LIST_SIZE + " strings");
        }
        return Json.values(list).map(item -> line(key + "[]", item).strip()).collect(Collectors.toSet());
    }

    private String line(String key, JsonNode value) {
        String text = value.asText();
        if (!value.isTextual()
                || text.length() > MAX_LINE_LENGTH
                || text.chars().anyMatch(Character::isISOControl)) {
            throw invalid(key, "a string: one line of at most " + MAX_LINE_LENGTH + " characters");
        }
        return text;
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

    /** Returns an object that may have any properties. It is empty if it is absent. */
    public ObjectNode anyObject(String key) {
        return (ObjectNode) value(key, "an object", JsonNode::isObject).orElseGet(Json::object);
    }

    public Optional<JsonBodyReader> object(String key, String... allowedNames) {
        return value(key, "an object", JsonNode::isObject)
                .map(value -> new JsonBodyReader(value, pathPrefix + key + ".").only(allowedNames));
    }

    public List<JsonBodyReader> objects(String key, String... allowedNames) {
        return array(key, "objects", JsonNode::isObject)
                .orElseGet(Stream::empty)
                .map(item -> new JsonBodyReader(item, pathPrefix + key + "[].").only(allowedNames))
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
        return malformed("The body needs \"" + pathPrefix + key + "\".");
    }

    public HttpProblemException invalid(String key, String expected) {
        return malformed("\"" + pathPrefix + key + "\" must be " + expected + ".");
    }

    private Optional<Stream<JsonNode>> array(String key, String itemType, Predicate<JsonNode> isItem) {
        Predicate<JsonNode> isValid = items -> items.isArray()
                && items.size() <= MAX_LIST_SIZE
                && Json.values(items).allMatch(isItem);
        return value(key, "an array of at most " + MAX_LIST_SIZE + " " + itemType, isValid)
                .map(Json::values);
    }
}
