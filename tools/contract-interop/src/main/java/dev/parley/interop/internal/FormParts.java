package dev.parley.interop.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.internal.wire.Multipart;
import java.util.Optional;

/** Creates the parts of a multipart form from the fields that a HAR or Postman file lists. */
public final class FormParts {
    private FormParts() {}

    /** Creates one part. If {@code type} is empty, the part has no Content-Type header. */
    public static Multipart.Part of(String name, Optional<String> filename, String type, String value) {
        Headers headers = Headers.of(
                "Content-Disposition",
                "form-data; name=" + quoted(name)
                        + filename.map(given -> "; filename=" + quoted(given)).orElse(""));
        String oneLine = type.replaceAll("[\r\n]", "");
        return new Multipart.Part(
                oneLine.isEmpty() ? headers : headers.plus("Content-Type", oneLine), value.getBytes(UTF_8));
    }

    /** Quotes and escapes a field name as browsers do. */
    private static String quoted(String name) {
        return "\"" + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + "\"";
    }
}
