package dev.parley.interop.internal.infer.traffic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BinaryNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.text.Percent;
import dev.parley.internal.wire.Entity;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.Multipart;
import dev.parley.internal.wire.Pairs;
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
public record Carried(MediaType type, Kind kind, JsonNode value) {
    /** Represents a file among a form's values. */
    public static final JsonNode FILE = BinaryNode.valueOf(new byte[0]);

    private static final MediaType BYTES = MediaType.parse("application/octet-stream");

    /** How much is known about a body. */
    public enum Kind {
        JSON,
        FORM,
        /** Text or bytes whose structure is not described. */
        RAW,
        /** The body is missing from the recording, or does not match its media type. */
        UNKNOWN
    }

    static Carried unknown(Headers headers) {
        return new Carried(typeOf(headers), Kind.UNKNOWN, MissingNode.getInstance());
    }

    static Optional<Carried> of(Headers headers, byte[] body, UnaryOperator<JsonNode> marking) {
        if (body.length == 0) {
            return Optional.empty();
        }
        MediaType type = typeOf(headers);
        try {
            if (type.isJson()) {
                JsonNode json = type.charset().equals(UTF_8)
                        ? Json.parse(Entity.bytes(headers, body))
                        : Json.parse(Entity.text(headers, body));
                return Optional.of(new Carried(type, Kind.JSON, marking.apply(json)));
            }
            if (type.isForm() || type.essence().equals("multipart/form-data")) {
                JsonNode form = type.isForm() ? fields(Entity.text(headers, body)) : parts(Multipart.parse(type, body));
                return Optional.of(new Carried(type, Kind.FORM, marking.apply(form)));
            }
            return Optional.of(new Carried(type, Kind.RAW, MissingNode.getInstance()));
        } catch (Malformed | LimitExceeded e) {
            return Optional.of(unknown(headers));
        }
    }

    /** Returns the decoded values of each name in a query string or form. */
    static ObjectNode fields(String text) {
        Pairs pairs = Pairs.ofQuery(text);
        ObjectNode fields = Json.object();
        for (String name : pairs.names()) {
            ArrayNode values = fields.putArray(name);
            pairs.values(name).forEach(value -> values.add(Percent.decodeForm(value)));
        }
        return fields;
    }

    private static MediaType typeOf(Headers headers) {
        return MediaType.of(headers)
                .filter(type -> type.essence().matches("[\\w.+-]+/[\\w.+-]+"))
                .orElse(BYTES);
    }

    private static JsonNode parts(List<Multipart.Part> parts) {
        Map<String, ArrayNode> fields = new LinkedHashMap<>();
        parts.forEach(part ->
                fields.computeIfAbsent(part.name(), name -> Json.array()).add(valueOf(part)));
        return Json.object().setAll(fields);
    }

    /** Browsers send a JSON part as a file named "blob". */
    private static JsonNode valueOf(Multipart.Part part) {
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
