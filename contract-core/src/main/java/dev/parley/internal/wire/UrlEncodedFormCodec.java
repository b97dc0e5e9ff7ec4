package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredContent.Encoding;
import dev.parley.internal.text.PercentEncoding;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decodes and encodes {@code application/x-www-form-urlencoded} bodies. */
final class UrlEncodedFormCodec {
    private UrlEncodedFormCodec() {}

    static JsonNode read(DeclaredContent content, String text, Charset charset) {
        SchemaShape shape = content.schema().shape();
        Set<String> declared = shape.propertyNames();
        StyledFieldReader fields = new StyledFieldReader(
                NameValuePairs.ofQuery(text), raw -> PercentEncoding.decode(raw.replace('+', ' '), charset), declared);
        ObjectNode form = Json.object();
        for (String name : declared) {
            JsonNode value = readField(fields, name, content.encoding(name), shape.property(name));
            if (!value.isMissingNode()) {
                form.set(name, value);
            }
        }
        for (String name : fields.unusedNames()) {
            form.set(name, fields.readMember(name, shape.property(name)));
        }
        return form;
    }

    private static JsonNode readField(StyledFieldReader fields, String name, Encoding encoding, SchemaShape shape) {
        if (encoding.isStyled()) {
            return fields.read(name, encoding.style(), encoding.explode(), shape)
                    .value();
        }
        List<String> texts = fields.consume(name);
        if (isJson(encoding) && !texts.isEmpty()) {
            return MultipartFormCodec.combineValues(
                    texts.stream().map(Json::parse).toList(), shape);
        }
        if (!texts.isEmpty() || !(shape.mayBe("object") || shape.mayBe("array"))) {
            return fields.readMember(name, shape);
        }
        // OpenAPI's patch releases disagree on how to serialize an object without a style, and so do servers.
        JsonNode deep = fields.readDeepObject(name, shape).value();
        return deep.isMissingNode() ? fields.readExplodedFromUnused(shape) : deep;
    }

    static String write(DeclaredContent content, JsonNode form) {
        List<String> pairs = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : form.properties()) {
            Encoding encoding = content.encoding(field.getKey());
            boolean asJson = !encoding.isStyled()
                    && (isJson(encoding) || field.getValue().isObject());
            JsonNode value = asJson ? TextNode.valueOf(Json.compact(field.getValue())) : field.getValue();
            pairs.addAll(ParameterWriter.toPairs(
                    field.getKey(), encoding.style(), encoding.explode(), value, PercentEncoding::encode));
        }
        return String.join("&", pairs);
    }

    private static boolean isJson(Encoding encoding) {
        return !encoding.contentTypes().isEmpty()
                && encoding.contentTypes().get(0).isJson();
    }
}
