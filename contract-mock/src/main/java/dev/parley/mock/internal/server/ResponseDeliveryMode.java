package dev.parley.mock.internal.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How a response is sent: delayed, slowly, truncated or not at all.
 *
 * @param drip the time over which the body is sent
 */
public record ResponseDeliveryMode(Duration delay, Duration drip, Completion completion) {
    public static final ResponseDeliveryMode IMMEDIATE =
            new ResponseDeliveryMode(Duration.ZERO, Duration.ZERO, Completion.WHOLE);

    private static final int MAX_CHUNKS = 20;

    /** How much of the response is sent before the connection is closed. */
    public enum Completion {
        WHOLE,
        TRUNCATED,
        DROPPED
    }

    /** A part of a body, and the time to wait before sending it. */
    @SuppressWarnings("ArrayRecordComponent") // Chunks are never compared.
    public record Chunk(Duration pause, byte[] bytes) {}

    public boolean isImmediate() {
        return completion == Completion.WHOLE && delay.isZero() && drip.isZero();
    }

    /** Without a body to slow down or truncate, the whole response is delayed or dropped. */
    ResponseDeliveryMode forEmptyBody() {
        return new ResponseDeliveryMode(
                delay.plus(drip), Duration.ZERO, completion == Completion.WHOLE ? completion : Completion.DROPPED);
    }

    /** Splits the part of the body that is sent into chunks. */
    public List<Chunk> chunks(byte[] body) {
        long length = completion == Completion.TRUNCATED ? body.length / 2 : body.length;
        int count = (int) Math.min(length, drip.isZero() ? 1 : MAX_CHUNKS);
        List<Chunk> chunks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            byte[] part = Arrays.copyOfRange(body, (int) (length * i / count), (int) (length * (i + 1) / count));
            chunks.add(new Chunk(drip.dividedBy(count), part));
        }
        return chunks;
    }
}
