package dev.parley.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.text.Text;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Splits and joins the parts of a multipart body (RFC 2046 section 5.1). */
public final class MultipartCodec {
    private static final int MAX_PARTS = 10_000;
    private static final int MAX_HEADER_BYTES = 16_384;
    private static final String CRLF = "\r\n";

    /** One part, with its own headers. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Part(Headers headers, byte[] body) {
        /** Creates a part of a form, as a browser does. If {@code type} is empty, it has no Content-Type. */
        public static Part ofForm(String name, Optional<String> filename, String type, byte[] body) {
            String file = filename.map(given -> "; filename=" + quote(given)).orElse("");
            Headers headers = Headers.of("Content-Disposition", "form-data; name=" + quote(name) + file);
            String oneLine = type.replaceAll("[\r\n]", "");
            return new Part(oneLine.isEmpty() ? headers : headers.plus("Content-Type", oneLine), body);
        }

        public static Part ofForm(String name, Optional<String> filename, String type, String text) {
            return ofForm(name, filename, type, text.getBytes(UTF_8));
        }

        private static String quote(String name) {
            return '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
        }

        /** The name of its form field, or an empty string. */
        public String name() {
            return disposition().getOrDefault("name", "");
        }

        public boolean isFile() {
            return disposition().containsKey("filename") || disposition().containsKey("filename*");
        }

        private Map<String, String> disposition() {
            return MediaType.parse(headers.first("Content-Disposition").orElse(""))
                    .parameters();
        }
    }

    private MultipartCodec() {}

    /** Throws {@link MalformedTextException} or {@link InputLimitException}. */
    public static List<Part> parse(MediaType type, byte[] bytes) {
        String boundary = type.parameters().getOrDefault("boundary", "");
        if (boundary.isEmpty()) {
            throw new MalformedTextException("a multipart Content-Type without a boundary");
        }
        String text = CRLF + new String(bytes, ISO_8859_1);
        String delimiter = CRLF + "--" + boundary;
        List<Part> parts = new ArrayList<>();
        int at = nextDelimiter(text, delimiter, 0);
        while (!text.startsWith("--", at + delimiter.length())) {
            int start = text.indexOf(CRLF, at + delimiter.length());
            at = nextDelimiter(text, delimiter, start < 0 ? text.length() : start + CRLF.length());
            if (parts.size() == MAX_PARTS) {
                throw new InputLimitException("the body has more parts than the limit of " + MAX_PARTS);
            }
            parts.add(parsePart(text, start, at));
        }
        return parts;
    }

    private static int nextDelimiter(String text, String delimiter, int from) {
        for (int at = text.indexOf(delimiter, from); at >= 0; at = text.indexOf(delimiter, at + 1)) {
            int end = at + delimiter.length();
            if (text.startsWith("--", end) || (end < text.length() && Character.isWhitespace(text.charAt(end)))) {
                return at;
            }
        }
        throw new MalformedTextException("a multipart body that does not end with its closing boundary");
    }

    private static Part parsePart(String text, int start, int end) {
        int blankLine = text.indexOf(CRLF + CRLF, start);
        if (blankLine < 0 || blankLine >= end || blankLine - start > MAX_HEADER_BYTES) {
            throw new MalformedTextException("a part with no blank line after its headers");
        }
        Headers headers = Headers.of();
        String head = new String(text.substring(start, blankLine).getBytes(ISO_8859_1), UTF_8);
        for (String line : head.lines().filter(line -> line.contains(":")).toList()) {
            String name = Text.before(line, ':').strip();
            headers = headers.plus(name, Text.after(line, ':').strip());
        }
        String body = text.substring(Math.min(end, blankLine + 2 * CRLF.length()), end);
        return new Part(headers, body.getBytes(ISO_8859_1));
    }

    /** Equal parts produce equal bytes, because the boundary is fixed. It is extended until no part contains it. */
    public static EncodedBody write(MediaType type, List<Part> parts) {
        String boundary = "parley-boundary";
        while (anyContains(parts, boundary)) {
            boundary += "-" + Integer.toHexString(boundary.hashCode());
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Part part : parts) {
            out.writeBytes(("--" + boundary + CRLF).getBytes(UTF_8));
            part.headers().forEach((name, value) -> out.writeBytes((name + ": " + value + CRLF).getBytes(UTF_8)));
            out.writeBytes(CRLF.getBytes(UTF_8));
            out.writeBytes(part.body());
            out.writeBytes(CRLF.getBytes(UTF_8));
        }
        out.writeBytes(("--" + boundary + "--" + CRLF).getBytes(UTF_8));
        return new EncodedBody(type.with("boundary", boundary), out.toByteArray());
    }

    private static boolean anyContains(List<Part> parts, String boundary) {
        return parts.stream().anyMatch(part -> new String(part.body(), ISO_8859_1).contains(boundary));
    }
}
