package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Content;
import dev.parley.internal.wire.MediaType;
import dev.parley.interop.internal.JsonFile;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The headers, body and generators of a request or response in a Pact file.
 *
 * @param body empty if there is none
 * @param declaredType the content type that a V4 body declares, or an empty string
 */
@SuppressWarnings("ArrayRecordComponent")
public record PactMessage(Headers headers, byte[] body, String statedType, JsonNode generators) {
    static PactMessage read(JsonFile file, JsonNode message, boolean isV4) {
        Headers headers = headers(file, message);
        JsonNode body = message.path("body");
        boolean isWrapped = isV4 && body.has("content");
        String stated = isWrapped ? body.path("contentType").asText("").replaceAll("[\r\n]", "") : "";
        MediaType type =
                MediaType.parse(headers.first("Content-Type").orElse(stated.isEmpty() ? "text/plain" : stated));
        return new PactMessage(
                headers,
                isWrapped ? unwrapped(file, body, type) : plain(body, type),
                stated,
                file.optional(message, "generators", "object"));
    }

    /** Returns the values of a header or query parameter, which is either one value or an array. */
    static List<JsonNode> values(JsonFile file, JsonNode parent, String name) {
        List<JsonNode> values = new ArrayList<>();
        (parent.path(name).isArray() ? parent.path(name) : List.of(parent.path(name))).forEach(values::add);
        if (values.stream().anyMatch(JsonNode::isContainerNode)) {
            throw file.flaw(parent, name, "a string or an array of strings");
        }
        return values;
    }

    static boolean isBinary(MediaType type) {
        return !(type.isJson() || type.isXml() || type.isForm() || type.isText() || type.isJsonLines());
    }

    /**
     * Returns the headers with a Content-Type for the body. Pact allows it to be omitted, and then the most likely type
     * from the spec is used.
     */
    Headers typedHeaders(List<Content> declared) {
        if (body.length == 0 || headers.first("Content-Type").isPresent()) {
            return headers;
        }
        boolean isJson = statedType.isEmpty()
                ? body[0] == '{' || body[0] == '['
                : MediaType.parse(statedType).isJson();
        if (!isJson && !statedType.isEmpty()) {
            return headers.with("Content-Type", statedType);
        }
        List<MediaType> types = declared.stream()
                .map(Content::mediaType)
                .filter(type -> !type.isRange())
                .toList();
        Optional<MediaType> likeliest = types.stream()
                .filter(type -> type.isJson() == isJson)
                .findFirst()
                .or(() -> types.stream().filter(MediaType::isJson).findFirst());
        return headers.with(
                "Content-Type", likeliest.map(MediaType::toString).orElse(isJson ? "application/json" : "text/plain"));
    }

    private static Headers headers(JsonFile file, JsonNode message) {
        JsonNode given = file.optional(message, "headers", "object");
        Headers headers = Headers.of();
        for (Map.Entry<String, JsonNode> header : given.properties()) {
            String value = values(file, given, header.getKey()).stream()
                    .filter(one -> !one.isNull())
                    .map(Json::text)
                    .collect(Collectors.joining(", "));
            if ((header.getKey() + value).chars().anyMatch(c -> c == '\r' || c == '\n')) {
                throw file.flaw(given, header.getKey(), "a header with no line break");
            }
            headers = headers.plus(header.getKey(), value);
        }
        return headers;
    }

    private static byte[] unwrapped(JsonFile file, JsonNode body, MediaType type) {
        JsonNode content = body.path("content");
        String encoding = body.path("encoded").asText("false").toLowerCase(Locale.ROOT);
        return switch (encoding) {
            case "base64", "true" -> file.base64(body, "content");
            case "false", "json" ->
                content.isNull() ? new byte[0] : Json.text(content).getBytes(type.charset());
            default -> throw file.flaw(body, "encoded", "false, \"base64\" or \"json\"");
        };
    }

    /** Before V4, only the media type indicates that a string is base64. */
    private static byte[] plain(JsonNode body, MediaType type) {
        if (body.isMissingNode() || body.isNull()) {
            return new byte[0];
        }
        if (body.isTextual() && isBinary(type)) {
            try {
                return Base64.getDecoder().decode(body.asText());
            } catch (IllegalArgumentException notBase64) {
                // Then the string is the body itself, as it is for Pact.
            }
        }
        return Json.text(body).getBytes(type.charset());
    }
}
