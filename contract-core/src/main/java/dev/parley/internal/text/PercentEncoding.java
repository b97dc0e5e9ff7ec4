package dev.parley.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HexFormat;

/** Percent-encoding (RFC 3986 section 2.1), as UTF-8. */
public final class PercentEncoding {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private PercentEncoding() {}

    /** Encodes all but the unreserved characters. */
    public static String encode(String text) {
        return encode(text, "");
    }

    /** Encodes all but the unreserved characters and those in {@code kept}. */
    public static String encode(String text, String kept) {
        StringBuilder out = new StringBuilder(text.length());
        for (byte b : text.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0 || kept.indexOf(b) >= 0)) {
                out.append((char) b);
            } else {
                out.append('%').append(HEX.toHexDigits(b));
            }
        }
        return out.toString();
    }

    /** Decodes once. A percent sign that does not start an escape is kept. */
    public static String decode(String text) {
        return decode(text, UTF_8);
    }

    /** Decodes a query or form value, in which a plus sign is a space. */
    public static String decodeForm(String text) {
        return decode(text.replace('+', ' '));
    }

    public static String decode(String text, Charset charset) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(charset);
        int length = 0;
        int at = 0;
        while (at < bytes.length) {
            boolean mayBeEscape = bytes[at] == '%' && at + 2 < bytes.length;
            if (mayBeEscape && HexFormat.isHexDigit(bytes[at + 1]) && HexFormat.isHexDigit(bytes[at + 2])) {
                bytes[length++] =
                        (byte) (HexFormat.fromHexDigit(bytes[at + 1]) * 16 + HexFormat.fromHexDigit(bytes[at + 2]));
                at += 3;
            } else {
                bytes[length++] = bytes[at++];
            }
        }
        return new String(bytes, 0, length, charset);
    }
}
