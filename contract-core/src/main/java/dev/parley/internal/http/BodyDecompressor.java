package dev.parley.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Decompresses a body according to its {@code Content-Encoding}, and decodes its charset. */
public final class BodyDecompressor {
    private BodyDecompressor() {}

    /** Returns the decompressed body. Throws {@link MalformedTextException} or {@code InputLimitException}. */
    public static byte[] decompress(Headers headers, byte[] body) {
        if (body.length > InputLimits.BODY_BYTES) {
            throw InputLimits.tooLarge(InputLimits.BODY_BYTES, "the body");
        }
        if (headers.first("Content-Encoding").isEmpty()) {
            return body;
        }
        byte[] bytes = body;
        List<String> codings = Text.split(String.join(",", headers.all("Content-Encoding")), ",");
        for (int i = codings.size() - 1; i >= 0 && bytes.length > 0; i--) {
            bytes = decode(codings.get(i).strip().toLowerCase(Locale.ROOT), bytes);
        }
        return bytes;
    }

    public static String decompressToText(Headers headers, byte[] body) {
        byte[] bytes = decompress(headers, body);
        return new String(bytes, MediaType.of(headers).map(MediaType::charset).orElse(UTF_8));
    }

    private static byte[] decode(String coding, byte[] bytes) {
        if (coding.equals("br") || coding.equals("zstd") || coding.equals("compress")) {
            throw new MalformedTextException(
                    "a body compressed as " + coding + ", but Parley reads only gzip and deflate");
        }
        if (!coding.endsWith("gzip") && !coding.equals("deflate")) {
            return bytes;
        }
        InputStream compressed = new ByteArrayInputStream(bytes);
        try (InputStream in =
                coding.equals("deflate") ? new InflaterInputStream(compressed) : new GZIPInputStream(compressed)) {
            return InputLimits.readAtMost(InputLimits.BODY_BYTES, in, "the decompressed body");
        } catch (IOException e) {
            throw new MalformedTextException("a body that is not " + coding);
        }
    }
}
