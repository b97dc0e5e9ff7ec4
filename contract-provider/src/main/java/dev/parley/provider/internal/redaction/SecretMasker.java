package dev.parley.provider.internal.redaction;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.fixture.http.redaction.SecretScrubber;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.validation.SecretDetector;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Masks the values that the spec or the user marks as secret, and remembers them to mask where they appear again. */
record SecretMasker(SecretDetector secrets, SecretScrubber knownSecrets) {
    static final String PLACEHOLDER = "REDACTED";

    JsonNode mask(JsonNode value, String name, @Nullable SchemaShape shape) {
        if (secrets.isConfiguredSecret(name)
                || (shape != null && SecretDetector.isMarkedSecret(shape))
                || (value.isTextual() && knownSecrets.isSecret(value.asText()))) {
            knownSecrets.add(value);
            return TextNode.valueOf(PLACEHOLDER);
        }
        if (value.isArray()) {
            ArrayNode items = Json.array();
            value.forEach(item -> items.add(mask(item, "", shape == null ? null : shape.item(items.size()))));
            return items;
        }
        ObjectNode members = Json.object();
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            String key = member.getKey();
            members.set(key, mask(member.getValue(), key, shape == null ? null : shape.property(key)));
        }
        return value.isObject() ? members : value;
    }
}
