package dev.parley.provider.internal.discretion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.fixture.Echoes;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.validation.Secrets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Masks each value that the spec or the user marks as secret. It remembers these values, so that it can also mask them
 * where they appear again.
 */
record Mask(Secrets secrets, Echoes echoes) {
    static final String MARK = "REDACTED";

    JsonNode over(JsonNode value, String name, @Nullable Shape shape) {
        if (secrets.isListed(name)
                || (shape != null && Secrets.isMarked(shape))
                || (value.isTextual() && echoes.isSecret(value.asText()))) {
            echoes.add(value);
            return TextNode.valueOf(MARK);
        }
        if (value.isArray()) {
            ArrayNode items = Json.array();
            value.forEach(item -> items.add(over(item, "", shape == null ? null : shape.item(items.size()))));
            return items;
        }
        ObjectNode members = Json.object();
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            String key = member.getKey();
            members.set(key, over(member.getValue(), key, shape == null ? null : shape.property(key)));
        }
        return value.isObject() ? members : value;
    }
}
