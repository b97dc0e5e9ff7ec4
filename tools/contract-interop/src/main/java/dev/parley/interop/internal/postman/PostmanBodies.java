package dev.parley.interop.internal.postman;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Percent;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.Multipart;
import dev.parley.internal.wire.Payload;
import dev.parley.interop.internal.FormParts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the body of a Postman request, in any body mode, or of a saved response. */
record PostmanBodies(Variables variables, KeyValues lists) {
    private static final Map<String, String> LANGUAGES = Map.of(
            "json",
            "application/json",
            "xml",
            "application/xml",
            "html",
            "text/html",
            "javascript",
            "application/javascript");

    /** A collection has the names of uploaded files, but not their content. */
    private static final String FILE = "file";

    Optional<Payload> ofRequest(JsonNode body, Headers headers) {
        return switch (body.path("disabled").asBoolean()
                ? ""
                : body.path("mode").asText()) {
            case "raw" ->
                text(
                        body.path("raw").asText(""),
                        headers,
                        body.at("/options/raw/language").asText());
            case "urlencoded" -> form(lists.of(body, "urlencoded"));
            case "formdata" -> multipart(lists.of(body, "formdata"));
            case "graphql" -> text(graphql(body.path("graphql")), Headers.of(), "json");
            case "file" ->
                Optional.of(new Payload(
                        MediaType.of(headers)
                                .filter(type -> !type.isJson())
                                .orElse(MediaType.parse("application/octet-stream")),
                        FILE.getBytes(UTF_8)));
            default -> Optional.empty();
        };
    }

    Optional<Payload> ofResponse(JsonNode saved, Headers headers) {
        return text(
                saved.path("body").asText(""),
                headers,
                saved.path("_postman_previewlanguage").asText());
    }

    private Optional<Payload> text(String written, Headers headers, String language) {
        String text = variables.filled(written);
        boolean looksLikeJson = language.isEmpty() && LooseJson.strict(text).matches("(?s)\\s*+(\\[|\\{\\s*+[\"}]).*");
        MediaType type = MediaType.parse(MediaType.of(headers)
                .map(MediaType::essence)
                .orElse(LANGUAGES.getOrDefault(looksLikeJson ? "json" : language, "text/plain")));
        return text.isBlank()
                ? Optional.empty()
                : Optional.of(new Payload(type, (type.isJson() ? LooseJson.strict(text) : text).getBytes(UTF_8)));
    }

    private static String graphql(JsonNode call) {
        String given = call.path("variables").isObject()
                ? Json.compact(call.path("variables"))
                : call.path("variables").asText("");
        return "{\"query\":" + Json.compact(TextNode.valueOf(call.path("query").asText("")))
                + (given.isBlank() ? "" : ",\"variables\":" + given + "\n") + "}";
    }

    private static Optional<Payload> form(List<KeyValues.Line> lines) {
        String pairs = lines.stream()
                .map(line -> Percent.encode(line.key()) + "=" + Percent.encode(line.value()))
                .collect(Collectors.joining("&"));
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Payload(MediaType.parse("application/x-www-form-urlencoded"), pairs.getBytes(UTF_8)));
    }

    private static Optional<Payload> multipart(List<KeyValues.Line> lines) {
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(Multipart.write(
                        MediaType.parse("multipart/form-data"),
                        lines.stream().map(PostmanBodies::part).toList()));
    }

    private static Multipart.Part part(KeyValues.Line line) {
        boolean isFile = line.source().path("type").asText().equals("file");
        String type = line.source().path("contentType").asText("");
        return FormParts.of(
                line.key(),
                Optional.of(FILE).filter(name -> isFile),
                type.isEmpty() && isFile ? "application/octet-stream" : type,
                isFile ? FILE : line.value());
    }
}
