package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.interop.internal.JsonInputFile;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A request or response in a Pact file. The body, and the content type that a V4 body declares, may be empty. */
@SuppressWarnings("ArrayRecordComponent")
record PactHttpMessage(Headers headers, byte[] body, String declaredType, JsonNode generators) {
    static PactHttpMessage read(JsonInputFile file, JsonNode message, boolean isV4) {
        Headers headers = readHeaders(file, message);
        JsonNode body = message.path("body");
        boolean isWrapped = isV4 && body.has("content");
        String bodyType = isWrapped ? body.path("contentType").asText("").replaceAll("[\r\n]", "") : "";
        String fallback = bodyType.isEmpty() ? "text/plain" : bodyType;
        MediaType type = MediaType.parse(headers.first("Content-Type").orElse(fallback));
        byte[] bytes = isWrapped ? readV4Body(file, body, type) : readPlainBody(body, type);
        return new PactHttpMessage(headers, bytes, bodyType, file.optional(message, "generators", "object"));
    }

    /** Returns the values of a header or query parameter, which is either one value or an array. */
    static List<JsonNode> values(JsonInputFile file, JsonNode parent, String name) {
        JsonNode given = parent.path(name);
        List<JsonNode> values = given.isArray() ? Json.values(given).toList() : List.of(given);
        if (values.stream().anyMatch(JsonNode::isContainerNode)) {
            throw file.invalidValue(parent, name, "a string or an array of strings");
        }
        return values;
    }

    /** Returns the headers with a Content-Type for the body. If Pact omits it, the spec's most likely type is used. */
    Headers headersWithContentType(List<DeclaredContent> declared) {
        if (body.length == 0 || headers.first("Content-Type").isPresent()) {
            return headers;
        }
        boolean looksLikeJson = body[0] == '{' || body[0] == '[';
        boolean isJson = declaredType.isEmpty()
                ? looksLikeJson
                : MediaType.parse(declaredType).isJson();
        if (!isJson && !declaredType.isEmpty()) {
            return headers.with("Content-Type", declaredType);
        }
        Optional<String> mostLikely = declared.stream()
                .map(DeclaredContent::mediaType)
                .filter(type -> !type.isRange() && (type.isJson() || !isJson))
                .min(Comparator.comparing(type -> type.isJson() != isJson))
                .map(MediaType::toString);
        return headers.with("Content-Type", mostLikely.orElse(isJson ? "application/json" : "text/plain"));
    }

    private static Headers readHeaders(JsonInputFile file, JsonNode message) {
        JsonNode given = file.optional(message, "headers", "object");
        Headers headers = Headers.of();
        for (String name : Json.keys(given)) {
            String value = values(file, given, name).stream()
                    .filter(one -> !one.isNull())
                    .map(Json::text)
                    .collect(Collectors.joining(", "));
            if ((name + value).chars().anyMatch(c -> c == '\r' || c == '\n')) {
                throw file.invalidValue(given, name, "a header with no line break");
            }
            headers = headers.plus(name, value);
        }
        return headers;
    }

    private static byte[] readV4Body(JsonInputFile file, JsonNode body, MediaType type) {
        JsonNode content = body.path("content");
        String encoding = body.path("encoded").asText("false").toLowerCase(Locale.ROOT);
        return switch (encoding) {
            case "base64", "true" -> file.base64(body, "content");
            case "false", "json" ->
                content.isNull() ? new byte[0] : Json.text(content).getBytes(type.charset());
            default -> throw file.invalidValue(body, "encoded", "false, \"base64\" or \"json\"");
        };
    }

    /** Before V4, only the media type indicates that a string is base64. */
    private static byte[] readPlainBody(JsonNode body, MediaType type) {
        if (body.isMissingNode() || body.isNull()) {
            return new byte[0];
        }
        if (body.isTextual() && !type.isText()) {
            try {
                return Base64.getDecoder().decode(body.asText());
            } catch (IllegalArgumentException notBase64) {
                // Then the string is the body itself, as it is for Pact.
            }
        }
        return Json.text(body).getBytes(type.charset());
    }
}
