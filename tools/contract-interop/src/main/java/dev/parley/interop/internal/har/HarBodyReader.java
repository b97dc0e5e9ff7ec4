package dev.parley.interop.internal.har;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.internal.http.MultipartCodec.Part;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.JsonInputFile;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Reads a HAR entry's {@code postData} or {@code content}: text, base64, or a form's fields. */
record HarBodyReader(JsonInputFile file) {
    Optional<EncodedBody> read(JsonNode message, String key, Headers headers) {
        JsonNode body = file.optional(message, key, "object");
        String declared = headers.first("Content-Type").orElse(file.optionalText(body, "mimeType"));
        MediaType type = mediaType(declared.isBlank() ? "application/octet-stream" : declared);
        String text = file.optionalText(body, "text");
        if (!text.isEmpty()) {
            boolean isBase64 = body.path("encoding").asText().equalsIgnoreCase("base64");
            byte[] bytes = isBase64 ? file.base64(body, "text") : text.getBytes(type.charset());
            return Optional.of(new EncodedBody(type, bytes));
        }
        List<JsonNode> fields = file.objects(body, "params");
        return fields.isEmpty() ? Optional.empty() : Optional.of(form(type, fields));
    }

    /** The browser has already decoded the text, so UTF-8 can replace a charset that Java does not support. */
    private static MediaType mediaType(String declared) {
        MediaType type = MediaType.parse(declared.replaceAll("[\r\n]", ""));
        try {
            return type.charset().canEncode() ? type : type.with("charset", "utf-8");
        } catch (MalformedTextException unknown) {
            return type.with("charset", "utf-8");
        }
    }

    private EncodedBody form(MediaType type, List<JsonNode> fields) {
        if (type.isMultipart()) {
            List<Part> parts = fields.stream().map(this::part).toList();
            return MultipartCodec.write(MediaType.parse(type.typeAndSubtype()), parts);
        }
        StringJoiner pairs = new StringJoiner("&");
        fields.forEach(field -> pairs.add(PercentEncoding.encode(file.text(field, "name")) + "="
                + PercentEncoding.encode(field.path("value").asText(""))));
        return new EncodedBody(type, pairs.toString().getBytes(UTF_8));
    }

    private Part part(JsonNode field) {
        String name = file.text(field, "name");
        boolean hasFile = field.hasNonNull("fileName");
        Optional<String> upload =
                Optional.of(file.optionalText(field, "fileName")).filter(given -> hasFile);
        String type = field.path("contentType").asText("");
        return Part.ofForm(name, upload, type, field.path("value").asText(""));
    }
}
