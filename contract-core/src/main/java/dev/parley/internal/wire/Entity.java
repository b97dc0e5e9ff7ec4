package dev.parley.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Decompresses a body according to its {@code Content-Encoding}, and decodes its charset. */
public final class Entity {
    private Entity() {}

    /** Returns the decompressed body. Throws {@link Malformed} or {@link LimitExceeded}. */
    public static byte[] bytes(Headers headers, byte[] body) {
        if (body.length > Limits.BODY_BYTES) {
            throw Limits.tooLarge(Limits.BODY_BYTES, "the body");
        }
        if (headers.first("Content-Encoding").isEmpty()) {
            return body;
        }
        byte[] bytes = body;
        List<String> codings = Text.split(String.join(",", headers.all("Content-Encoding")), ",");
        for (int i = codings.size() - 1; i >= 0 && bytes.length > 0; i--) {
            bytes = expand(codings.get(i).strip().toLowerCase(Locale.ROOT), bytes);
        }
        return bytes;
    }

    public static String text(Headers headers, byte[] body) {
        return new String(
                bytes(headers, body),
                MediaType.of(headers).map(MediaType::charset).orElse(UTF_8));
    }

    private static byte[] expand(String coding, byte[] bytes) {
        if (coding.equals("br") || coding.equals("zstd") || coding.equals("compress")) {
            throw new Malformed("a body compressed as " + coding + ", but Parley reads only gzip and deflate");
        }
        if (!coding.endsWith("gzip") && !coding.equals("deflate")) {
            return bytes;
        }
        InputStream packed = new ByteArrayInputStream(bytes);
        try (InputStream in =
                coding.equals("deflate") ? new InflaterInputStream(packed) : new GZIPInputStream(packed)) {
            return Limits.readAtMost(Limits.BODY_BYTES, in, "the decompressed body");
        } catch (IOException e) {
            throw new Malformed("a body that is not " + coding);
        }
    }
}
