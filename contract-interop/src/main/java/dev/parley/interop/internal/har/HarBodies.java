package dev.parley.interop.internal.har;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.internal.text.Percent;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.Multipart;
import dev.parley.internal.wire.Payload;
import dev.parley.interop.internal.JsonFile;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Reads a HAR entry's {@code postData} or {@code content}: text, base64, or a form's fields. */
record HarBodies(JsonFile file) {
    Optional<Payload> of(JsonNode body, Headers headers) {
        String stated = headers.first("Content-Type")
                .orElse(file.optional(body, "mimeType", "string").asText());
        MediaType type =
                MediaType.parse(stated.isBlank() ? "application/octet-stream" : stated.replaceAll("[\r\n]", ""));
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

    private Payload form(MediaType type, List<JsonNode> fields) {
        StringJoiner pairs = new StringJoiner("&");
        fields.forEach(field -> pairs.add(Percent.encode(file.text(field, "name")) + "="
                + Percent.encode(field.path("value").asText(""))));
        return new Payload(type, pairs.toString().getBytes(UTF_8));
    }

    private Multipart.Part part(JsonNode field) {
        String filename = field.hasNonNull("fileName") ? "; filename=" + quoted(file.text(field, "fileName")) : "";
        Headers headers =
                Headers.of("Content-Disposition", "form-data; name=" + quoted(file.text(field, "name")) + filename);
        String type = field.path("contentType").asText("").replaceAll("[\r\n]", "");
        return new Multipart.Part(
                type.isEmpty() ? headers : headers.plus("Content-Type", type),
                field.path("value").asText("").getBytes(UTF_8));
    }

    /** As browsers spell a field's name. */
    private static String quoted(String name) {
        return "\"" + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + "\"";
    }
}
