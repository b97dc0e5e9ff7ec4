package dev.parley.interop.internal.postman;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.postman.PostmanKeyValueReader.KeyValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the body of a Postman request, in any body mode, or of a saved response. */
record PostmanBodyReader(PostmanVariables variables, PostmanKeyValueReader keyValues) {
    private static final Map<String, String> MEDIA_TYPES_BY_LANGUAGE =
            Text.pairs("json=application/json, xml=application/xml, html=text/html, javascript=application/javascript");

    /** A collection has the names of uploaded files, but not their content. */
    private static final String FILE_PLACEHOLDER = "file";

    Optional<EncodedBody> readRequestBody(JsonNode body, Headers headers) {
        return switch (body.path("disabled").asBoolean()
                ? ""
                : body.path("mode").asText()) {
            case "raw" ->
                text(
                        body.path("raw").asText(""),
                        headers,
                        body.at("/options/raw/language").asText());
            case "urlencoded" -> form(keyValues.readList(body, "urlencoded"));
            case "formdata" -> multipart(keyValues.readList(body, "formdata"));
            case "graphql" -> text(graphql(body.path("graphql")), Headers.of(), "json");
            case "file" ->
                Optional.of(new EncodedBody(
                        MediaType.of(headers)
                                .filter(type -> !type.isJson())
                                .orElse(MediaType.parse("application/octet-stream")),
                        FILE_PLACEHOLDER.getBytes(UTF_8)));
            default -> Optional.empty();
        };
    }

    Optional<EncodedBody> readResponseBody(JsonNode saved, Headers headers) {
        return text(
                saved.path("body").asText(""),
                headers,
                saved.path("_postman_previewlanguage").asText());
    }

    private Optional<EncodedBody> text(String written, Headers headers, String language) {
        String text = variables.substitute(written);
        boolean looksLikeJson = language.isEmpty()
                && PostmanJsonNormalizer.toStrictJson(text).matches("(?s)\\s*+(\\[|\\{\\s*+[\"}]).*");
        MediaType type = MediaType.parse(MediaType.of(headers)
                .map(MediaType::typeAndSubtype)
                .orElse(MEDIA_TYPES_BY_LANGUAGE.getOrDefault(looksLikeJson ? "json" : language, "text/plain")));
        return text.isBlank()
                ? Optional.empty()
                : Optional.of(new EncodedBody(
                        type, (type.isJson() ? PostmanJsonNormalizer.toStrictJson(text) : text).getBytes(UTF_8)));
    }

    private static String graphql(JsonNode call) {
        String given = call.path("variables").isObject()
                ? Json.compact(call.path("variables"))
                : call.path("variables").asText("");
        return "{\"query\":" + Json.compact(TextNode.valueOf(call.path("query").asText("")))
                + (given.isBlank() ? "" : ",\"variables\":" + given + "\n") + "}";
    }

    private static Optional<EncodedBody> form(List<KeyValue> keyValues) {
        String pairs = keyValues.stream()
                .map(keyValue ->
                        PercentEncoding.encode(keyValue.key()) + "=" + PercentEncoding.encode(keyValue.value()))
                .collect(Collectors.joining("&"));
        return keyValues.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new EncodedBody(MediaType.parse("application/x-www-form-urlencoded"), pairs.getBytes(UTF_8)));
    }

    private static Optional<EncodedBody> multipart(List<KeyValue> keyValues) {
        return keyValues.isEmpty()
                ? Optional.empty()
                : Optional.of(MultipartCodec.write(
                        MediaType.parse("multipart/form-data"),
                        keyValues.stream().map(PostmanBodyReader::part).toList()));
    }

    private static MultipartCodec.Part part(KeyValue keyValue) {
        boolean isFile = keyValue.source().path("type").asText().equals("file");
        String type = keyValue.source().path("contentType").asText("");
        return MultipartCodec.Part.ofForm(
                keyValue.key(),
                Optional.of(FILE_PLACEHOLDER).filter(name -> isFile),
                type.isEmpty() && isFile ? "application/octet-stream" : type,
                isFile ? FILE_PLACEHOLDER : keyValue.value());
    }
}
