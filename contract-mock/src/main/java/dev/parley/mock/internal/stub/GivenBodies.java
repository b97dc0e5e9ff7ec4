package dev.parley.mock.internal.stub;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.wire.MediaType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts a body that a test supplies to a JSON value. */
public final class GivenBodies {
    private GivenBodies() {}

    /**
     * Text is parsed as JSON if possible, and otherwise kept as text. Binary data becomes a string with one character
     * per byte.
     */
    static JsonNode of(Object body, List<Content> contents) {
        if (body instanceof byte[] bytes) {
            return contents.stream()
                            .anyMatch(content -> content.mediaType().isText()
                                    && !content.schema().shape().isBinary())
                    ? ofText(new String(bytes, UTF_8), contents)
                    : TextNode.valueOf(new String(bytes, ISO_8859_1));
        }
        if (body instanceof CharSequence text) {
            return ofText(text.toString(), contents);
        }
        return contents.isEmpty()
                ? JavaValues.toJson(body)
                : of(body, contents.get(0).schema().shape());
    }

    /** Converts a map, list, record or bean. */
    public static JsonNode of(Object body, Shape shape) {
        JsonNode value = JavaValues.toJson(body);
        dropUnset(body, value, shape);
        return value;
    }

    /** A record cannot omit a component, so null means "not set" wherever the spec does not allow null. */
    private static void dropUnset(@Nullable Object source, JsonNode value, Shape shape) {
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
        value.properties()
                .forEach(field -> dropUnset(
                        source instanceof Map<?, ?> map ? member(map, field.getKey()) : source,
                        field.getValue(),
                        shape.property(field.getKey())));
    }

    private static @Nullable Object member(Map<?, ?> map, String key) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (String.valueOf(entry.getKey()).equals(key)) {
                return entry.getValue();
            }
        }
        return null;
    }

    private static boolean isNullable(Shape shape) {
        return !shape.schemas().isEmpty() && shape.admits(NullNode.instance);
    }

    private static JsonNode ofText(String text, List<Content> contents) {
        boolean opensJson =
                text.stripLeading().startsWith("{") || text.stripLeading().startsWith("[");
        boolean mayBeJson = contents.stream().anyMatch(content -> isJson(content, opensJson));
        if (!mayBeJson) {
            return TextNode.valueOf(text);
        }
        try {
            return Json.parse(text);
        } catch (Malformed e) {
            if (opensJson
                    && contents.stream().allMatch(content -> content.mediaType().isJson())) {
                throw new ParleyException("The stub's body is not JSON: " + e.getMessage());
            }
            return TextNode.valueOf(text);
        }
    }

    private static boolean isJson(Content content, boolean opensJson) {
        Shape shape = content.schema().shape();
        if (content.mediaType().isJson()) {
            return !shape.isBinary();
        }
        boolean isOpen =
                content.mediaType().fit(MediaType.JSON) > 0 && shape.types().isEmpty();
        return opensJson
                && !content.mediaType().isJsonLines()
                && (isOpen || shape.mayBe("object") || shape.mayBe("array"));
    }
}
