package dev.parley.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Reads, writes and compares JSON trees. Use it instead of {@code ObjectMapper} and {@code JsonNode.toString()}: it
 * keeps numbers exact, enforces the size limits, and starts much faster.
 */
public final class Json {
    private static final int MAX_DISPLAY_LENGTH = 80;
    private static final int MAX_PLAIN_SCALE = 30;

    private Json() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    public static ArrayNode array(Stream<? extends JsonNode> items) {
        return array().addAll(items.toList());
    }

    /**
     * Streams an array's items or an object's values. Jackson has such a method only since 2.19, and users' builds may
     * force an older version.
     */
    public static Stream<JsonNode> values(JsonNode container) {
        return StreamSupport.stream(container.spliterator(), false);
    }

    /** Returns the text of each item of an array. */
    public static List<String> texts(JsonNode array) {
        return values(array).map(JsonNode::asText).toList();
    }

    /** Returns the items of an array, or a list of the single value. */
    public static List<JsonNode> oneOrMore(JsonNode value) {
        return value.isArray() ? values(value).toList() : List.of(value);
    }

    /** Returns a copy of an object's keys, or an empty list for any other value. */
    public static List<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** Returns the object under a key. If there is none, it adds an empty one. */
    public static ObjectNode child(ObjectNode parent, String key) {
        return parent.get(key) instanceof ObjectNode child ? child : parent.putObject(key);
    }

    /** Sets an object or array, unless it is empty. Returns the parent. */
    public static ObjectNode setIfAny(ObjectNode parent, String key, JsonNode container) {
        return container.isEmpty() ? parent : parent.set(key, container);
    }

    /** Parses a body. Throws {@link MalformedTextException} or {@link InputLimitException}. */
    public static JsonNode parse(byte[] bytes) {
        return JsonReader.read(bytes);
    }

    /** Parses a body. Throws {@link MalformedTextException} or {@link InputLimitException}. */
    public static JsonNode parse(String text) {
        return JsonReader.read(text, false);
    }

    /**
     * Parses a user's file in any Unicode encoding, and records its {@link JsonLineNumbers}. The file must be JSON if
     * {@code name} ends in {@code .json}, and may otherwise be JSON or YAML. Every error message includes the name.
     */
    public static JsonNode parseFile(byte[] bytes, String name) {
        String text = TextFiles.decode(bytes, name);
        try {
            return name.endsWith(".json") ? JsonReader.read(text, true) : parseJsonOrYaml(text);
        } catch (MalformedTextException e) {
            throw findMergeConflict(text).orElse(e).inFile(name);
        } catch (InputLimitException e) {
            throw new InputLimitException(name + ": " + e.getMessage());
        }
    }

    private static JsonNode parseJsonOrYaml(String text) {
        if (!text.stripLeading().startsWith("{")) {
            return YamlReader.read(text);
        }
        try {
            return JsonReader.read(text, true);
        } catch (MalformedTextException notJson) {
            return YamlReader.read(text);
        }
    }

    private static Optional<MalformedTextException> findMergeConflict(String text) {
        int at = ("\n" + text).indexOf("\n<<<<<<<");
        if (at < 0) {
            return Optional.empty();
        }
        return Optional.of(new MalformedTextException(
                Text.split(text.substring(0, at), "\n").size(), "an unresolved merge conflict starts here"));
    }

    /** Parses a decimal number without loss of precision. */
    public static JsonNode number(String text) {
        BigDecimal value = decimal(text);
        if (text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
            return DecimalNode.valueOf(value);
        }
        BigInteger integer = value.toBigInteger();
        if (integer.bitLength() < Integer.SIZE) {
            return IntNode.valueOf(integer.intValue());
        }
        return integer.bitLength() < Long.SIZE
                ? LongNode.valueOf(integer.longValue())
                : BigIntegerNode.valueOf(integer);
    }

    /** Returns the number without an exponent or trailing zeros. */
    public static JsonNode number(BigDecimal value) {
        return number(value.stripTrailingZeros().toPlainString());
    }

    /** Returns the string, and the boolean or integer that has the same text, if there is one. */
    public static List<JsonNode> valuesWithText(String text) {
        boolean isLiteral = text.matches("true|false|0|-?[1-9]\\d{0,17}");
        return isLiteral ? List.of(TextNode.valueOf(text), parse(text)) : List.of(TextNode.valueOf(text));
    }

    private static BigDecimal decimal(String text) {
        try {
            BigDecimal value = text.length() > InputLimits.NUMBER_DIGITS ? null : new BigDecimal(text);
            if (value != null && Math.abs((long) value.scale()) <= InputLimits.NUMBER_DIGITS) {
                return value;
            }
        } catch (NumberFormatException exponentOverflow) {
            // Rejected below, like any other number that is too large.
        }
        throw new InputLimitException("a number has more digits than the limit of " + InputLimits.NUMBER_DIGITS);
    }

    public static String compact(JsonNode value) {
        return JsonWriter.write(value, false);
    }

    /** Serializes with an indent of two spaces and line feeds, without a final line feed. */
    public static String pretty(JsonNode value) {
        return JsonWriter.write(value, true);
    }

    /** Serializes the value and shortens it for use in a message. */
    public static String abbreviate(JsonNode value) {
        return Text.shorten(compact(value), MAX_DISPLAY_LENGTH);
    }

    /** Formats a scalar without quotes, as in a path or header, and a container as JSON. */
    public static String text(JsonNode value) {
        if (value.isContainerNode()) {
            return compact(value);
        }
        boolean plain = value.isBigDecimal() && Math.abs(value.decimalValue().scale()) <= MAX_PLAIN_SCALE;
        return plain ? value.decimalValue().toPlainString() : value.asText();
    }

    /** One of {@code object}, {@code array}, {@code string}, {@code number}, {@code boolean} and {@code null}. */
    public static String type(JsonNode value) {
        return switch (value.getNodeType()) {
            case OBJECT -> "object";
            case ARRAY -> "array";
            case NUMBER -> "number";
            case BOOLEAN -> "boolean";
            case NULL, MISSING -> "null";
            default -> "string";
        };
    }

    /** Formats a type name for a sentence: "an object", "a string", "null". */
    public static String withArticle(String type) {
        return type.equals("null") ? type : ("aeiou".indexOf(type.charAt(0)) >= 0 ? "an " : "a ") + type;
    }

    /** Compares as JSON Schema does: 1 equals 1.0, and key order is ignored. */
    public static boolean equivalent(JsonNode one, JsonNode other) {
        return canonical(one).equals(canonical(other));
    }

    /**
     * Returns a copy with sorted keys and normalized numbers, so that equivalent values have equal trees and equal
     * text.
     */
    public static JsonNode canonical(JsonNode value) {
        if (value.isNumber()) {
            return DecimalNode.valueOf(value.decimalValue().stripTrailingZeros());
        }
        if (value.isArray()) {
            ArrayNode items = array();
            value.forEach(item -> items.add(canonical(item)));
            return items;
        }
        if (value.isObject()) {
            Map<String, JsonNode> sorted = new TreeMap<>();
            value.properties().forEach(member -> sorted.put(member.getKey(), canonical(member.getValue())));
            return object().setAll(sorted);
        }
        return value;
    }
}
