package dev.parley.interop.internal.postman;

import static dev.parley.interop.internal.postman.PostmanJsonNormalizer.toStrictJson;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.internal.http.MultipartCodec.Part;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.postman.PostmanKeyValueReader.KeyValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the body of a Postman request, in any body mode, or of a saved response. */
record PostmanBodyReader(PostmanKeyValueReader keyValues) {
    private static final Map<String, String> MEDIA_TYPES_BY_LANGUAGE =
            Text.pairs("json=application/json, xml=application/xml, html=text/html, javascript=application/javascript");

    private static final String BYTES = "application/octet-stream";

    /** A collection has the names of uploaded files, but not their content. */
    private static final String PLACEHOLDER = "file";

    Optional<EncodedBody> readRequestBody(JsonNode body, Headers headers) {
        String language = body.at("/options/raw/language").asText();
        String mode = body.path("mode").asText();
        return switch (body.path("disabled").asBoolean() ? "" : mode) {
            case "raw" -> text(body.path("raw").asText(""), headers, language);
            case "urlencoded" -> readFields(body, mode).map(PostmanBodyReader::form);
            case "formdata" -> readFields(body, mode).map(PostmanBodyReader::multipart);
            case "graphql" -> text(graphql(body.path("graphql")), Headers.of(), "json");
            case "file" -> Optional.of(file(headers));
            default -> Optional.empty();
        };
    }

    Optional<EncodedBody> readResponseBody(JsonNode saved, Headers headers) {
        String language = saved.path("_postman_previewlanguage").asText();
        return text(saved.path("body").asText(""), headers, language);
    }

    private Optional<EncodedBody> text(String written, Headers headers, String language) {
        String text = keyValues.variables().substitute(written);
        boolean looksLikeJson = language.isEmpty() && toStrictJson(text).matches("(?s)\\s*+(\\[|\\{\\s*+[\"}]).*");
        String guessed = MEDIA_TYPES_BY_LANGUAGE.getOrDefault(looksLikeJson ? "json" : language, "text/plain");
        MediaType type = MediaType.parse(
                MediaType.of(headers).map(MediaType::typeAndSubtype).orElse(guessed));
        byte[] bytes = (type.isJson() ? toStrictJson(text) : text).getBytes(UTF_8);
        return text.isBlank() ? Optional.empty() : Optional.of(new EncodedBody(type, bytes));
    }

    private static EncodedBody file(Headers headers) {
        Optional<MediaType> type = MediaType.of(headers).filter(given -> !given.isJson());
        return new EncodedBody(type.orElse(MediaType.parse(BYTES)), PLACEHOLDER.getBytes(UTF_8));
    }

    private static String graphql(JsonNode call) {
        JsonNode variables = call.path("variables");
        String given = variables.isObject() ? Json.compact(variables) : variables.asText("");
        return "{\"query\":" + Json.compact(TextNode.valueOf(call.path("query").asText("")))
                + (given.isBlank() ? "" : ",\"variables\":" + given + "\n") + "}";
    }

    private Optional<List<KeyValue>> readFields(JsonNode body, String mode) {
        return Optional.of(keyValues.readList(body, mode)).filter(fields -> !fields.isEmpty());
    }

    private static EncodedBody form(List<KeyValue> fields) {
        String pairs = fields.stream()
                .map(field -> PercentEncoding.encode(field.key()) + "=" + PercentEncoding.encode(field.value()))
                .collect(Collectors.joining("&"));
        return new EncodedBody(MediaType.parse("application/x-www-form-urlencoded"), pairs.getBytes(UTF_8));
    }

    private static EncodedBody multipart(List<KeyValue> fields) {
        List<Part> parts = fields.stream().map(PostmanBodyReader::part).toList();
        return MultipartCodec.write(MediaType.parse("multipart/form-data"), parts);
    }

    private static Part part(KeyValue field) {
        String type = field.source().path("contentType").asText("");
        return field.source().path("type").asText().equals("file")
                ? Part.ofForm(field.key(), Optional.of(PLACEHOLDER), type.isEmpty() ? BYTES : type, PLACEHOLDER)
                : Part.ofForm(field.key(), Optional.empty(), type, field.value());
    }
}
