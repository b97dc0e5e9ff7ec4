package dev.parley.mock.internal.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts a body that a test supplies to a JSON value. */
public final class StubBodyJsonConverter {
    private StubBodyJsonConverter() {}

    /** Text is parsed as JSON if possible, and otherwise kept. Binary data becomes one character per byte. */
    public static JsonNode toJson(Object body, List<DeclaredContent> contents) {
        if (body instanceof byte[] bytes) {
            return contents.stream().anyMatch(StubBodyJsonConverter::isText)
                    ? textToJson(new String(bytes, UTF_8), contents)
                    : TextNode.valueOf(new String(bytes, ISO_8859_1));
        }
        if (body instanceof CharSequence text) {
            return textToJson(text.toString(), contents);
        }
        return contents.isEmpty()
                ? JavaJsonConverter.toJson(body)
                : toJson(body, contents.get(0).schema().shape());
    }

    /** Converts a map, list, record or bean. */
    public static JsonNode toJson(Object body, SchemaShape shape) {
        JsonNode value = JavaJsonConverter.toJson(body);
        dropUnset(body, value, shape);
        return value;
    }

    /** A record cannot omit a component, so null means "not set" wherever the spec does not allow null. */
    private static void dropUnset(@Nullable Object source, JsonNode value, SchemaShape shape) {
        if (source instanceof JsonNode) {
            return;
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            dropUnset(source instanceof List<?> items ? items.get(i) : source, value.get(i), shape.item(i));
        }
        if (!(source instanceof Map)) {
            value.properties()
                    .removeIf(field -> field.getValue().isNull() && !isNullable(shape.property(field.getKey())));
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            Object inner = source instanceof Map<?, ?> map ? member(map, field.getKey()) : source;
            dropUnset(inner, field.getValue(), shape.property(field.getKey()));
        }
    }

    private static @Nullable Object member(Map<?, ?> map, String key) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (String.valueOf(entry.getKey()).equals(key)) {
                return entry.getValue();
            }
        }
        return null;
    }

    private static boolean isNullable(SchemaShape shape) {
        return !shape.schemas().isEmpty() && shape.allows(NullNode.instance);
    }

    private static boolean isText(DeclaredContent content) {
        return content.mediaType().isText() && !content.schema().shape().isBinary();
    }

    private static JsonNode textToJson(String text, List<DeclaredContent> contents) {
        String start = text.stripLeading();
        boolean looksLikeJson = start.startsWith("{") || start.startsWith("[");
        if (contents.stream().noneMatch(content -> isJson(content, looksLikeJson))) {
            return TextNode.valueOf(text);
        }
        try {
            return Json.parse(text);
        } catch (MalformedTextException e) {
            if (looksLikeJson
                    && contents.stream().allMatch(content -> content.mediaType().isJson())) {
                throw new ParleyException("The stub's body is not JSON: " + e.getMessage());
            }
            return TextNode.valueOf(text);
        }
    }

    private static boolean isJson(DeclaredContent content, boolean looksLikeJson) {
        MediaType type = content.mediaType();
        SchemaShape shape = content.schema().shape();
        if (type.isJson()) {
            return !shape.isBinary();
        }
        boolean isUntyped = type.matchScore(MediaType.JSON) > 0 && shape.types().isEmpty();
        return looksLikeJson && !type.isJsonLines() && (isUntyped || shape.mayBe("object") || shape.mayBe("array"));
    }
}
