package dev.parley.interop.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.internal.http.MultipartCodec;
import java.util.Optional;

/** Creates the parts of a multipart form from the fields that a HAR or Postman file lists. */
public final class MultipartFormParts {
    private MultipartFormParts() {}

    /** Creates one part. If {@code type} is empty, the part has no Content-Type header. */
    public static MultipartCodec.Part create(String name, Optional<String> filename, String type, String value) {
        Headers headers = Headers.of(
                "Content-Disposition",
                "form-data; name=" + quoteFieldName(name)
                        + filename.map(given -> "; filename=" + quoteFieldName(given))
                                .orElse(""));
        String oneLine = type.replaceAll("[\r\n]", "");
        return new MultipartCodec.Part(
                oneLine.isEmpty() ? headers : headers.plus("Content-Type", oneLine), value.getBytes(UTF_8));
    }

    /** Quotes and escapes a field name as browsers do. */
    private static String quoteFieldName(String name) {
        return "\"" + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + "\"";
    }
}
