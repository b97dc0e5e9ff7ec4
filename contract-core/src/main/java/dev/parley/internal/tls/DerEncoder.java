package dev.parley.internal.tls;

import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;

/** Writes DER, the binary encoding of keys and certificates (ITU-T X.690). */
public final class DerEncoder {
    private DerEncoder() {}

    /** Encodes a value of less than 64 KB: its tag, its length, then its parts. */
    public static byte[] encode(int tag, byte[]... parts) {
        int length = Stream.of(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        if (length > 0xff) {
            out.write(0x82);
            out.write(length >> 8);
        } else if (length > 0x7f) {
            out.write(0x81);
        }
        out.write(length);
        Stream.of(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
