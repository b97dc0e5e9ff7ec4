package dev.parley.interop.internal.har;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.JsonInputFile;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Reads a HAR entry's {@code postData} or {@code content}: text, base64, or a form's fields. */
record HarBodyReader(JsonInputFile file) {
    Optional<EncodedBody> read(JsonNode body, Headers headers) {
        String declaredType = headers.first("Content-Type")
                .orElse(file.optional(body, "mimeType", "string").asText());
        MediaType type = withSupportedCharset(MediaType.parse(
                declaredType.isBlank() ? "application/octet-stream" : declaredType.replaceAll("[\r\n]", "")));
        String text = file.optional(body, "text", "string").asText();
        if (!text.isEmpty()) {
            boolean isBase64 = body.path("encoding").asText().equalsIgnoreCase("base64");
            return Optional.of(
                    new EncodedBody(type, isBase64 ? file.base64(body, "text") : text.getBytes(type.charset())));
        }
        List<JsonNode> fields = file.objects(body, "params");
        if (fields.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                type.isMultipart()
                        ? MultipartCodec.write(
                                MediaType.parse(type.typeAndSubtype()),
                                fields.stream().map(this::part).toList())
                        : form(type, fields));
    }

    /**
     * Replaces a charset that Java does not support with UTF-8. The browser has already decoded the text, so this is no
     * reason to reject the file.
     */
    private static MediaType withSupportedCharset(MediaType type) {
        try {
            return type.charset().canEncode() ? type : type.with("charset", "utf-8");
        } catch (MalformedTextException unknown) {
            return type.with("charset", "utf-8");
        }
    }

    private EncodedBody form(MediaType type, List<JsonNode> fields) {
        StringJoiner pairs = new StringJoiner("&");
        fields.forEach(field -> pairs.add(PercentEncoding.encode(file.text(field, "name")) + "="
                + PercentEncoding.encode(field.path("value").asText(""))));
        return new EncodedBody(type, pairs.toString().getBytes(UTF_8));
    }

    private MultipartCodec.Part part(JsonNode field) {
        return MultipartCodec.Part.ofForm(
                file.text(field, "name"),
                field.hasNonNull("fileName") ? Optional.of(file.text(field, "fileName")) : Optional.empty(),
                field.path("contentType").asText(""),
                field.path("value").asText(""));
    }
}
