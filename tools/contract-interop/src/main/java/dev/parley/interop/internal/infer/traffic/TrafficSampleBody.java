package dev.parley.interop.internal.infer.traffic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BinaryNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.http.BodyDecompressor;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.text.PercentEncoding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A recorded request or response body, parsed without a schema.
 *
 * @param value the JSON value. For a form, it is an object with an array of strings, files and JSON objects for each
 *     field.
 */
public record TrafficSampleBody(MediaType type, Kind kind, JsonNode value) {
    /** Represents a file among a form's values. */
    public static final JsonNode FILE = BinaryNode.valueOf(new byte[0]);

    private static final MediaType OCTET_STREAM = MediaType.parse("application/octet-stream");

    /** How much is known about a body. */
    public enum Kind {
        JSON,
        FORM,
        /** Text or bytes whose structure is not described. */
        RAW,
        /** The body is missing from the recording, or does not match its media type. */
        UNKNOWN
    }

    static Optional<TrafficSampleBody> unknown(Headers headers) {
        return Optional.of(new TrafficSampleBody(typeOf(headers), Kind.UNKNOWN, MissingNode.getInstance()));
    }

    public boolean isUnknown() {
        return kind == Kind.UNKNOWN;
    }

    static Optional<TrafficSampleBody> parse(Headers headers, byte[] body, boolean marksUnknown) {
        if (body.length == 0) {
            return Optional.empty();
        }
        MediaType type = typeOf(headers);
        UnaryOperator<JsonNode> marking = marksUnknown ? UnknownValueMarkers::markUnknown : UnaryOperator.identity();
        try {
            if (type.isJson()) {
                JsonNode json = type.charset().equals(UTF_8)
                        ? Json.parse(BodyDecompressor.decompress(headers, body))
                        : Json.parse(BodyDecompressor.decompressToText(headers, body));
                return Optional.of(new TrafficSampleBody(type, Kind.JSON, marking.apply(json)));
            }
            if (type.isForm() || type.typeAndSubtype().equals("multipart/form-data")) {
                JsonNode form = type.isForm()
                        ? parseFields(BodyDecompressor.decompressToText(headers, body))
                        : parseParts(MultipartCodec.parse(type, body));
                return Optional.of(new TrafficSampleBody(type, Kind.FORM, marking.apply(form)));
            }
            return Optional.of(new TrafficSampleBody(type, Kind.RAW, MissingNode.getInstance()));
        } catch (MalformedTextException | InputLimitException e) {
            return unknown(headers);
        }
    }

    /** Returns the decoded values of each name in a query string or form. */
    static ObjectNode parseFields(String text) {
        NameValuePairs pairs = NameValuePairs.ofQuery(text);
        ObjectNode fields = Json.object();
        for (String name : pairs.names()) {
            ArrayNode values = fields.putArray(name);
            pairs.values(name).forEach(value -> values.add(PercentEncoding.decodeForm(value)));
        }
        return fields;
    }

    private static MediaType typeOf(Headers headers) {
        return MediaType.of(headers)
                .filter(type -> type.typeAndSubtype().matches("[\\w.+-]+/[\\w.+-]+"))
                .orElse(OCTET_STREAM);
    }

    private static JsonNode parseParts(List<MultipartCodec.Part> parts) {
        Map<String, ArrayNode> fields = new LinkedHashMap<>();
        parts.forEach(part ->
                fields.computeIfAbsent(part.name(), name -> Json.array()).add(valueOf(part)));
        return Json.object().setAll(fields);
    }

    /** Browsers send a JSON part as a file named "blob". */
    private static JsonNode valueOf(MultipartCodec.Part part) {
        MediaType type = MediaType.of(part.headers()).orElse(MediaType.parse("text/plain"));
        String text = new String(part.body(), type.charset());
        boolean isUpload = part.isFile()
                && !part.headers().all("Content-Disposition").toString().contains("filename=\"blob\"");
        if (type.isJson()) {
            return !isUpload && text.stripLeading().startsWith("{") ? Json.parse(text) : FILE;
        }
        return part.isFile() || !type.isText() ? FILE : TextNode.valueOf(text);
    }
}
