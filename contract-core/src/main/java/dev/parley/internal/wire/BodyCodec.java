package dev.parley.internal.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.http.BodyDecompressor;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.wire.DecodedBody.Kind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes a body of any media type to the JSON value that its schema describes, and encodes it again. */
public final class BodyCodec {
    private static final Map<String, String> USUAL_SUBTYPES =
            Map.of("text", "plain", "image", "png", "audio", "mp4", "video", "mp4", "multipart", "form-data");

    private BodyCodec() {}

    /** Decodes a message's body if one of the contents matches its media type. Throws like the other {@code read}. */
    public static Optional<DecodedBody> read(List<DeclaredContent> contents, Headers headers, byte[] body) {
        return MediaType.of(headers)
                .flatMap(type -> DeclaredContent.bestMatch(contents, type)
                        .map(content -> read(content, type, BodyDecompressor.decompress(headers, body))));
    }

    /** Decodes uncompressed bytes. Throws {@code MalformedTextException} or {@code InputLimitException}. */
    public static DecodedBody read(DeclaredContent content, MediaType type, byte[] bytes) {
        SchemaShape shape = content.schema().shape();

        JsonNode value = readStructured(content, type, bytes, shape);
        if (value != null) {
            Kind kind = type.isStream() && !shape.mayBe("array") ? Kind.ITEMS : Kind.WHOLE;
            return new DecodedBody(content, type, kind, value);
        }
        // springdoc writes a range such as */* with an object schema. That must not make an HTML page valid.
        boolean isPlain = content.mediaType().isRange() || type.typeAndSubtype().equals("text/plain");
        if (isPlain || ScalarCodec.mayBeScalar(shape)) {
            boolean isBytes = shape.isBinary() || (!type.isText() && ScalarCodec.mayBeString(shape));
            String text = new String(bytes, isBytes ? ISO_8859_1 : type.charset());
            JsonNode scalar = isBytes ? TextNode.valueOf(text) : ScalarCodec.read(text, shape);
            return new DecodedBody(content, type, Kind.WHOLE, scalar);
        }
        return new DecodedBody(content, type, Kind.OPAQUE, MissingNode.getInstance());
    }

    private static @Nullable JsonNode readStructured(
            DeclaredContent content, MediaType type, byte[] bytes, SchemaShape shape) {
        if (isRaw(type, shape)) {
            return null;
        }
        if (type.isJson()) {
            return type.charset().equals(UTF_8) ? Json.parse(bytes) : Json.parse(text(type, bytes));
        }
        if (type.isJsonLines()) {
            return StreamingBodyCodec.readLines(text(type, bytes));
        }
        if (type.isEventStream()) {
            return StreamingBodyCodec.readEvents(text(type, bytes), shape);
        }
        if ((type.isForm() || type.isMultipart()) && shape.mayBe("array") && !shape.mayBe("object")) {
            return null;
        }
        if (type.isForm()) {
            return UrlEncodedFormCodec.read(content, text(type, bytes), type.charset());
        }
        if (type.typeAndSubtype().equals("multipart/form-data")) {
            return MultipartFormCodec.read(content, MultipartCodec.parse(type, bytes));
        }
        return type.isXml() ? XmlReader.read(type, bytes, shape) : null;
    }

    /** Whether the schema describes the raw text or bytes of the body, rather than its parsed value. */
    private static boolean isRaw(MediaType type, SchemaShape shape) {
        boolean onlyText = shape.mayBe("string") && !shape.mayBe("object") && !shape.mayBe("array");
        return type.isJson()
                ? onlyText && shape.hasFormat("binary")
                : onlyText || (type.isEventStream() && shape.types().isEmpty());
    }

    private static String text(MediaType type, byte[] bytes) {
        return new String(bytes, type.charset());
    }

    /** Encodes a value in the content's media type. For a range, it picks a type in the range that suits the value. */
    public static EncodedBody write(DeclaredContent content, JsonNode value) {
        return write(content, concreteType(content, value), value);
    }

    /** The inverse of {@code read}. For any type other than JSON, a string value is the body's raw text. */
    public static EncodedBody write(DeclaredContent content, MediaType type, JsonNode value) {
        SchemaShape shape = content.schema().shape();
        if (value.isTextual() && (!type.isJson() || isRaw(type, shape))) {
            boolean isBytes = (shape.isBinary() || !type.isText())
                    && ISO_8859_1.newEncoder().canEncode(value.textValue());
            return new EncodedBody(type, value.textValue().getBytes(isBytes ? ISO_8859_1 : type.charset()));
        }
        if (type.isMultipart()) {
            return MultipartCodec.write(type, MultipartFormCodec.write(content, value));
        }
        return new EncodedBody(type, serialize(content, type, value).getBytes(type.charset()));
    }

    private static String serialize(DeclaredContent content, MediaType type, JsonNode value) {
        if (type.isJsonLines()) {
            return StreamingBodyCodec.writeLines(type, value);
        }
        if (type.isEventStream()) {
            return StreamingBodyCodec.writeEvents(value, content.schema().shape());
        }
        if (type.isForm()) {
            return UrlEncodedFormCodec.write(content, value);
        }
        return type.isXml() ? XmlWriter.write(value, content.schema()) : Json.compact(value);
    }

    private static MediaType concreteType(DeclaredContent content, JsonNode value) {
        MediaType declared = content.mediaType();
        if (!declared.isRange()) {
            return declared;
        }
        String type = declared.type();
        if (!type.equals("*") && !type.equals("application")) {
            return MediaType.parse(type + "/" + USUAL_SUBTYPES.getOrDefault(type, "octet-stream"));
        }
        if (declared.subtype().startsWith("*+")) {
            return MediaType.parse("application/vnd.api" + declared.subtype().substring(1));
        }
        String unlessBinary = value.isTextual() && type.equals("*") ? "text/plain" : "application/json";
        return MediaType.parse(content.schema().shape().isBinary() ? "application/octet-stream" : unlessBinary);
    }
}
