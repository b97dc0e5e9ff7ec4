package dev.parley.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Reads a user's file as text, in any Unicode encoding. All code reads user files through this class. */
public final class TextFiles {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private TextFiles() {}

    public static String read(Path file) {
        return decode(readBytes(file, file.toString()), file.toString());
    }

    /** Reads the file's bytes, up to the size limit. Error messages call the file {@code name}. */
    public static byte[] readBytes(Path file, String name) {
        if (Files.isDirectory(file)) {
            throw new ParleyException(name + " is a folder. Name a file instead.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > InputLimits.FILE_BYTES) {
                throw InputLimits.tooLarge(InputLimits.FILE_BYTES, name);
            }
            return InputLimits.readAtMost(InputLimits.FILE_BYTES, in, name);
        } catch (NoSuchFileException e) {
            throw new ParleyException("There is no file " + name + ". Check its path.", e);
        } catch (IOException e) {
            throw new ParleyException(
                    "Cannot read " + name + ". Check that you may read it. (" + e.getMessage() + ")", e);
        }
    }

    /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte order mark. It rejects other encodings. */
    public static String decode(byte[] bytes, String name) {
        Charset charset = detectCharset(bytes);
        String text = new String(bytes, charset);
        if (text.indexOf('\uFFFD') >= 0) {
            requireWellFormed(bytes, charset, name);
        }
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return text.substring(start);
    }

    /** Converts the bytes to UTF-8 if they start like Unicode text. Others, such as a binary file's, are unchanged. */
    public static byte[] withoutByteOrderMark(byte[] bytes, String name) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        boolean isText = start.matches("(efbbbf|feff|fffe|0000feff).*|([2-7].00){2}|(00[2-7].){2}");
        return isText ? decode(bytes, name).getBytes(UTF_8) : bytes;
    }

    /** Looks for a byte order mark, or for the zero bytes of a first ASCII character (YAML 1.2 section 5.2). */
    private static Charset detectCharset(byte[] b) {
        if (b.length >= 4 && b[0] == 0 && b[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (b.length >= 4 && b[2] == 0 && b[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (b.length >= 2 && (b[0] == 0 || (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF))) {
            return StandardCharsets.UTF_16BE;
        }
        if (b.length >= 2 && (b[1] == 0 || (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE))) {
            return StandardCharsets.UTF_16LE;
        }
        return UTF_8;
    }

    private static void requireWellFormed(byte[] bytes, Charset charset, String name) {
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError()) {
            long line = decoded.flip().chars().filter(c -> c == '\n').count() + 1;
            throw new ParleyException(
                    name + ":" + line + ": this line is not valid " + charset + ". Save the file as UTF-8.");
        }
    }
}
