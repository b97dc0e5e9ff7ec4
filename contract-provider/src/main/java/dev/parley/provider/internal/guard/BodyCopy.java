package dev.parley.provider.internal.guard;

import java.util.Arrays;

/**
 * Buffers a copy of a body as it is streamed, and discards it once it exceeds a limit. Only one thread uses it at a
 * time.
 */
final class BodyCopy {
    private static final byte[] NONE = {};

    private final int limit;
    private byte[] bytes = NONE;
    private int size;
    private boolean isGivenUp;

    BodyCopy(int limit) {
        this.limit = limit;
    }

    void add(int one) {
        if (makeRoom(1)) {
            bytes[size++] = (byte) one;
        }
    }

    void add(byte[] more, int offset, int length) {
        if (length > 0 && makeRoom(length)) {
            System.arraycopy(more, offset, bytes, size, length);
            size += length;
        }
    }

    void giveUp() {
        clear();
        isGivenUp = true;
    }

    void clear() {
        bytes = NONE;
        size = 0;
        isGivenUp = false;
    }

    boolean isGivenUp() {
        return isGivenUp;
    }

    int size() {
        return size;
    }

    byte[] bytes() {
        return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    }

    private boolean makeRoom(int length) {
        if (length > limit - size) {
            giveUp();
        } else if (!isGivenUp && size + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.min(limit, Math.max(size + length, 2 * size)));
        }
        return !isGivenUp;
    }
}
