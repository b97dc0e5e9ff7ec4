package dev.parley.provider.internal.guard.servlet;

import java.util.Arrays;

/** Buffers a copy of a streamed body, and discards it once it exceeds a limit. Only one thread uses it at a time. */
final class BoundedBodyBuffer {
    private static final byte[] EMPTY = {};

    private final int limit;
    private byte[] bytes = EMPTY;
    private int size;
    private boolean isDiscarded;

    BoundedBodyBuffer(int limit) {
        this.limit = limit;
    }

    void add(int one) {
        if (ensureCapacity(1)) {
            bytes[size++] = (byte) one;
        }
    }

    void add(byte[] more, int offset, int length) {
        if (length > 0 && ensureCapacity(length)) {
            System.arraycopy(more, offset, bytes, size, length);
            size += length;
        }
    }

    void discard() {
        clear();
        isDiscarded = true;
    }

    void clear() {
        bytes = EMPTY;
        size = 0;
        isDiscarded = false;
    }

    boolean isDiscarded() {
        return isDiscarded;
    }

    int size() {
        return size;
    }

    byte[] bytes() {
        return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
    }

    private boolean ensureCapacity(int length) {
        if (length > limit - size) {
            discard();
        } else if (!isDiscarded && size + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.min(limit, Math.max(size + length, 2 * size)));
        }
        return !isDiscarded;
    }
}
