package dev.parley.internal.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Style;
import dev.parley.internal.wire.Multipart.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** Maps the parts of {@code multipart/form-data} to the properties of an object (RFC 7578). */
final class MultipartForms {
    private MultipartForms() {}

    static JsonNode read(Content content, List<Part> parts) {
        Map<String, List<Part>> byName = new LinkedHashMap<>();
        parts.forEach(part ->
                byName.computeIfAbsent(part.name(), name -> new ArrayList<>()).add(part));
        ObjectNode form = Json.object();
        byName.forEach((name, named) -> form.set(
                name,
                field(named, content.encoding(name), content.schema().shape().property(name))));
        return form;
    }

    /** Combines the values of a field that occurs one or more times. */
    static JsonNode gather(List<JsonNode> values, Shape shape) {
        JsonNode first = values.get(0);
        boolean isWhole = values.size() == 1
                && (!shape.mayBe("array") || (first.isArray() && !shape.item(0).mayBe("array")) || shape.admits(first));
        return isWhole ? first : Json.array().addAll(values);
    }

    private static JsonNode field(List<Part> parts, Content.Encoding encoding, Shape shape) {
        if (parts.size() == 1 && isDelimited(encoding) && shape.mayBe("array")) {
            Delimited text = new Delimited(shape, UnaryOperator.identity());
            return Reading.best(
                            text.readings(
                                    Entity.text(
                                            parts.get(0).headers(), parts.get(0).body()),
                                    encoding.style().delimiter(),
                                    false),
                            shape)
                    .value();
        }
        Shape each = shape.mayBe("array") ? shape.item(0) : shape;
        return gather(parts.stream().map(part -> value(part, encoding, each)).toList(), shape);
    }

    private static boolean isDelimited(Content.Encoding encoding) {
        return encoding.isStyled() && !encoding.explode() && encoding.style() != Style.DEEP_OBJECT;
    }

    private static JsonNode value(Part part, Content.Encoding encoding, Shape shape) {
        MediaType type = MediaType.of(part.headers())
                .orElse(
                        encoding.contentTypes().isEmpty()
                                ? MediaType.parse("text/plain")
                                : encoding.contentTypes().get(0));
        boolean isStructured = shape.mayBe("object") || shape.mayBe("array");
        if (shape.isBinary()
                || (!isStructured
                        && (part.isFile() || !type.isText())
                        && (shape.mayBe("string") || shape.types().isEmpty()))) {
            return TextNode.valueOf(new String(part.body(), ISO_8859_1));
        }
        if (type.isXml() && isStructured) {
            return XmlReader.read(type, part.body(), shape);
        }
        String text = new String(part.body(), type.charset());
        boolean isJson = type.isJson()
                && (isStructured || !shape.mayBe("string") || text.startsWith("\"") || text.startsWith("["));
        return isJson ? Json.parse(text) : Scalars.read(text, shape);
    }

    static List<Part> write(Content content, JsonNode form) {
        List<Part> parts = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : form.properties()) {
            Content.Encoding encoding = content.encoding(field.getKey());
            Shape shape = content.schema().shape().property(field.getKey());
            JsonNode value = field.getValue();
            if (value.isArray() && isDelimited(encoding)) {
                StringJoiner text = new StringJoiner(encoding.style().delimiter());
                value.forEach(item -> text.add(Scalars.write(item)));
                parts.add(part(field.getKey(), TextNode.valueOf(text.toString()), encoding, shape));
            } else if (value.isArray() && !value.isEmpty()) {
                value.forEach(item -> parts.add(part(field.getKey(), item, encoding, shape.item(0))));
            } else {
                parts.add(part(field.getKey(), value, encoding, shape));
            }
        }
        return parts;
    }

    private static Part part(String name, JsonNode value, Content.Encoding encoding, Shape shape) {
        String quoted = "\"" + name.replace("\"", "\\\"").replaceAll("[\r\n]", " ") + "\"";
        boolean isFile = shape.isBinary() && value.isTextual();
        MediaType type = partType(value, encoding, isFile);
        Headers headers =
                Headers.of("Content-Disposition", "form-data; name=" + quoted + (isFile ? "; filename=" + quoted : ""));
        if (isFile || !type.essence().equals("text/plain")) {
            headers = headers.plus("Content-Type", type.toString());
        }
        if (isFile) {
            return new Part(headers, value.textValue().getBytes(ISO_8859_1));
        }
        boolean isXml =
                type.isXml() && value.isContainerNode() && !shape.schemas().isEmpty();
        String text = isXml
                ? XmlWriter.write(value, shape.schemas().iterator().next())
                : type.isJson() ? Json.compact(value) : Scalars.write(value);
        return new Part(headers, text.getBytes(type.charset()));
    }

    private static MediaType partType(JsonNode value, Content.Encoding encoding, boolean isFile) {
        MediaType usual = MediaType.parse(
                isFile ? "application/octet-stream" : value.isContainerNode() ? "application/json" : "text/plain");
        if (encoding.contentTypes().isEmpty() || encoding.contentTypes().get(0).fit(usual) > 0) {
            return usual;
        }
        MediaType declared = encoding.contentTypes().get(0);
        return declared.isRange()
                ? new MediaType(declared.type(), declared.type().equals("image") ? "png" : "octet-stream", Map.of())
                : declared;
    }
}
