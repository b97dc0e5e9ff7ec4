package dev.parley.interop.internal.har;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.text.Percent;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.Multipart;
import dev.parley.internal.wire.Payload;
import dev.parley.interop.internal.FormParts;
import dev.parley.interop.internal.JsonFile;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Reads a HAR entry's {@code postData} or {@code content}: text, base64, or a form's fields. */
record HarBodies(JsonFile file) {
    Optional<Payload> of(JsonNode body, Headers headers) {
        String stated = headers.first("Content-Type")
                .orElse(file.optional(body, "mimeType", "string").asText());
        MediaType type = readable(
                MediaType.parse(stated.isBlank() ? "application/octet-stream" : stated.replaceAll("[\r\n]", "")));
        String text = file.optional(body, "text", "string").asText();
        if (!text.isEmpty()) {
            boolean isBase64 = body.path("encoding").asText().equalsIgnoreCase("base64");
            return Optional.of(new Payload(type, isBase64 ? file.base64(body, "text") : text.getBytes(type.charset())));
        }
        List<JsonNode> fields = file.objects(body, "params");
        if (fields.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                type.isMultipart()
                        ? Multipart.write(
                                MediaType.parse(type.essence()),
                                fields.stream().map(this::part).toList())
                        : form(type, fields));
    }

    /**
     * Replaces a charset that Java does not support with UTF-8. The browser has already decoded the text, so this is no
     * reason to reject the file.
     */
    private static MediaType readable(MediaType type) {
        try {
            return type.charset().canEncode() ? type : type.with("charset", "utf-8");
        } catch (Malformed unknown) {
            return type.with("charset", "utf-8");
        }
    }

    private Payload form(MediaType type, List<JsonNode> fields) {
        StringJoiner pairs = new StringJoiner("&");
        fields.forEach(field -> pairs.add(Percent.encode(file.text(field, "name")) + "="
                + Percent.encode(field.path("value").asText(""))));
        return new Payload(type, pairs.toString().getBytes(UTF_8));
    }

    private Multipart.Part part(JsonNode field) {
        return FormParts.of(
                file.text(field, "name"),
                field.hasNonNull("fileName") ? Optional.of(file.text(field, "fileName")) : Optional.empty(),
                field.path("contentType").asText(""),
                field.path("value").asText(""));
    }
}
