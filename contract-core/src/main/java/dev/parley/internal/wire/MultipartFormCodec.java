package dev.parley.internal.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.http.BodyDecompressor;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec.Part;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredContent.Encoding;
import dev.parley.internal.spec.ParameterStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** Maps the parts of {@code multipart/form-data} to the properties of an object (RFC 7578). */
final class MultipartFormCodec {
    private MultipartFormCodec() {}

    static JsonNode read(DeclaredContent content, List<Part> parts) {
        Map<String, List<Part>> byName = new LinkedHashMap<>();
        parts.forEach(part ->
                byName.computeIfAbsent(part.name(), name -> new ArrayList<>()).add(part));
        ObjectNode form = Json.object();
        SchemaShape shape = content.schema().shape();
        byName.forEach((name, named) -> form.set(name, readField(named, content.encoding(name), shape.property(name))));
        return form;
    }

    /** Combines the values of a field that occurs one or more times. */
    static JsonNode combineValues(List<JsonNode> values, SchemaShape shape) {
        JsonNode first = values.get(0);
        boolean isWhole = values.size() == 1
                && (!shape.mayBe("array") || (first.isArray() && !shape.item(0).mayBe("array")) || shape.allows(first));
        return isWhole ? first : Json.array().addAll(values);
    }

    private static JsonNode readField(List<Part> parts, Encoding encoding, SchemaShape shape) {
        if (parts.size() == 1 && isDelimited(encoding) && shape.mayBe("array")) {
            DelimitedValueParser text = new DelimitedValueParser(shape, UnaryOperator.identity());
            String raw = BodyDecompressor.decompressToText(
                    parts.get(0).headers(), parts.get(0).body());
            return text.parse(raw, encoding.style().delimiter(), false).value();
        }
        SchemaShape itemShape = shape.mayBe("array") ? shape.item(0) : shape;
        return combineValues(
                parts.stream().map(part -> readPart(part, encoding, itemShape)).toList(), shape);
    }

    private static boolean isDelimited(Encoding encoding) {
        return encoding.isStyled() && !encoding.explode() && encoding.style() != ParameterStyle.DEEP_OBJECT;
    }

    private static JsonNode readPart(Part part, Encoding encoding, SchemaShape shape) {
        List<MediaType> declared = encoding.contentTypes();
        MediaType type = MediaType.of(part.headers())
                .orElse(declared.isEmpty() ? MediaType.parse("text/plain") : declared.get(0));
        boolean isStructured = shape.mayBe("object") || shape.mayBe("array");
        boolean isBytes = !isStructured && (part.isFile() || !type.isText()) && ScalarCodec.mayBeString(shape);
        if (shape.isBinary() || isBytes) {
            return TextNode.valueOf(new String(part.body(), ISO_8859_1));
        }
        if (type.isXml() && isStructured) {
            return XmlReader.read(type, part.body(), shape);
        }
        String text = new String(part.body(), type.charset());
        boolean isJson = type.isJson()
                && (isStructured || !shape.mayBe("string") || text.startsWith("\"") || text.startsWith("["));
        return isJson ? Json.parse(text) : ScalarCodec.read(text, shape);
    }

    static List<Part> write(DeclaredContent content, JsonNode form) {
        List<Part> parts = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : form.properties()) {
            Encoding encoding = content.encoding(field.getKey());
            SchemaShape shape = content.schema().shape().property(field.getKey());
            JsonNode value = field.getValue();
            if (value.isArray() && isDelimited(encoding)) {
                StringJoiner text = new StringJoiner(encoding.style().delimiter());
                value.forEach(item -> text.add(ScalarCodec.write(item)));
                parts.add(writePart(field.getKey(), TextNode.valueOf(text.toString()), encoding, shape));
            } else if (value.isArray() && !value.isEmpty()) {
                value.forEach(item -> parts.add(writePart(field.getKey(), item, encoding, shape.item(0))));
            } else {
                parts.add(writePart(field.getKey(), value, encoding, shape));
            }
        }
        return parts;
    }

    private static Part writePart(String name, JsonNode value, Encoding encoding, SchemaShape shape) {
        // Not Part.ofForm, whose escaping would change generated bodies.
        String quoted = "\"" + name.replace("\"", "\\\"").replaceAll("[\r\n]", " ") + "\"";
        boolean isFile = shape.isBinary() && value.isTextual();
        MediaType type = partType(value, encoding, isFile);
        Headers headers =
                Headers.of("Content-Disposition", "form-data; name=" + quoted + (isFile ? "; filename=" + quoted : ""));
        if (isFile || !type.typeAndSubtype().equals("text/plain")) {
            headers = headers.plus("Content-Type", type.toString());
        }
        if (isFile) {
            return new Part(headers, value.textValue().getBytes(ISO_8859_1));
        }
        boolean isXml =
                type.isXml() && value.isContainerNode() && !shape.schemas().isEmpty();
        String text = isXml
                ? XmlWriter.write(value, shape.schemas().iterator().next())
                : type.isJson() ? Json.compact(value) : ScalarCodec.write(value);
        return new Part(headers, text.getBytes(type.charset()));
    }

    private static MediaType partType(JsonNode value, Encoding encoding, boolean isFile) {
        MediaType defaultType = MediaType.parse(
                isFile ? "application/octet-stream" : value.isContainerNode() ? "application/json" : "text/plain");
        if (encoding.contentTypes().isEmpty() || encoding.contentTypes().get(0).matchScore(defaultType) > 0) {
            return defaultType;
        }
        MediaType declared = encoding.contentTypes().get(0);
        return declared.isRange()
                ? new MediaType(declared.type(), declared.type().equals("image") ? "png" : "octet-stream", Map.of())
                : declared;
    }
}
