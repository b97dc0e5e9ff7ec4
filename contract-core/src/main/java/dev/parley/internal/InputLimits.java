package dev.parley.internal;

import java.io.IOException;
import java.io.InputStream;

/** The size and time limits on input. {@code docs/reference/limits.md} lists them for users. */
public final class InputLimits {
    public static final int MEGABYTE = 1024 * 1024;
    public static final int FILE_BYTES = 64 * MEGABYTE;
    public static final int BODY_BYTES = 32 * MEGABYTE;
    public static final int HEAD_BYTES = 64 * 1024;
    public static final int BODY_VALUES = 1_000_000;
    public static final int VIOLATIONS = 1_000;
    public static final int DEPTH = 256;
    public static final int ALIASED_VALUES = 5_000_000;
    public static final int NUMBER_DIGITS = 1_000;
    public static final int REGEX_SECONDS = 1;
    public static final int VALIDATION_SECONDS = 5;
    public static final int DOWNLOAD_SECONDS = 60;

    private InputLimits() {}

    /** Reads a whole stream, and throws as soon as it is longer than {@code limit} bytes. */
    public static byte[] readAtMost(int limit, InputStream in, String subject) throws IOException {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw tooLarge(limit, subject);
        }
        return bytes;
    }

    public static InputLimitException tooLarge(int limit, String subject) {
        return new InputLimitException(subject + " is larger than the limit of " + limit / MEGABYTE + " MB");
    }

    public static InputLimitException tooManyValues(String subject) {
        return new InputLimitException(subject + " has more values than the limit of " + BODY_VALUES);
    }

    public static InputLimitException tooDeep(String subject) {
        return new InputLimitException(subject + " is nested deeper than the limit of " + DEPTH + " levels");
    }
}
