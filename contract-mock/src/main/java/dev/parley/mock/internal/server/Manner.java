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
public record Manner(Duration delay, Duration drip, Ending ending) {
    public static final Manner PLAIN = new Manner(Duration.ZERO, Duration.ZERO, Ending.WHOLE);

    private static final int MOST_PIECES = 20;

    /** How much of the response is sent before the connection is closed. */
    public enum Ending {
        WHOLE,
        TRUNCATED,
        DROPPED
    }

    /** A part of a body, and the time to wait before sending it. */
    @SuppressWarnings("ArrayRecordComponent") // Chunks are never compared.
    public record Piece(Duration pause, byte[] bytes) {}

    public boolean isPlain() {
        return ending == Ending.WHOLE && delay.isZero() && drip.isZero();
    }

    /** Without a body to slow down or truncate, the whole response is delayed or dropped. */
    Manner forNoBody() {
        return new Manner(delay.plus(drip), Duration.ZERO, ending == Ending.WHOLE ? ending : Ending.DROPPED);
    }

    /** Splits the part of the body that is sent into chunks. */
    public List<Piece> pieces(byte[] body) {
        long length = ending == Ending.TRUNCATED ? body.length / 2 : body.length;
        int count = (int) Math.min(length, drip.isZero() ? 1 : MOST_PIECES);
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            pieces.add(new Piece(drip.dividedBy(count), Arrays.copyOfRange(body, (int) (length * i / count), (int)
                    (length * (i + 1) / count))));
        }
        return pieces;
    }
}
