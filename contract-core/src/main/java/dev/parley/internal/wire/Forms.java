package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.text.Percent;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decodes and encodes {@code application/x-www-form-urlencoded} bodies. */
final class Forms {
    private Forms() {}

    static JsonNode read(Content content, String text, Charset charset) {
        Shape shape = content.schema().shape();
        Set<String> declared = shape.propertyNames();
        Fields fields =
                new Fields(Pairs.ofQuery(text), raw -> Percent.decode(raw.replace('+', ' '), charset), declared);
        ObjectNode form = Json.object();
        for (String name : declared) {
            JsonNode value = field(fields, name, content.encoding(name), shape.property(name));
            if (!value.isMissingNode()) {
                form.set(name, value);
            }
        }
        for (String name : fields.unused()) {
            form.set(name, fields.member(name, shape.property(name)));
        }
        return form;
    }

    private static JsonNode field(Fields fields, String name, Content.Encoding encoding, Shape shape) {
        if (encoding.isStyled()) {
            return fields.read(name, encoding.style(), encoding.explode(), shape)
                    .value();
        }
        List<String> texts = fields.take(name);
        if (isJson(encoding) && !texts.isEmpty()) {
            return MultipartForms.gather(texts.stream().map(Json::parse).toList(), shape);
        }
        if (!texts.isEmpty() || !(shape.mayBe("object") || shape.mayBe("array"))) {
            return fields.member(name, shape);
        }
        // OpenAPI's patch releases disagree on how to serialize an object without a style, and so do servers.
        JsonNode deep = fields.bracketed(name, shape).value();
        return deep.isMissingNode() ? fields.spreadUnclaimed(shape) : deep;
    }

    static String write(Content content, JsonNode form) {
        List<String> pairs = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : form.properties()) {
            Content.Encoding encoding = content.encoding(field.getKey());
            boolean asJson = !encoding.isStyled()
                    && (isJson(encoding) || field.getValue().isObject());
            JsonNode value = asJson ? TextNode.valueOf(Json.compact(field.getValue())) : field.getValue();
            pairs.addAll(ParameterWriter.pairs(
                    field.getKey(), encoding.style(), encoding.explode(), value, Percent::encode));
        }
        return String.join("&", pairs);
    }

    private static boolean isJson(Content.Encoding encoding) {
        return !encoding.contentTypes().isEmpty()
                && encoding.contentTypes().get(0).isJson();
    }
}
