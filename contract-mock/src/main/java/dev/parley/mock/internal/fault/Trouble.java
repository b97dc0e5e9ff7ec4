package dev.parley.mock.internal.fault;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.server.SentHeaders;
import java.time.Duration;
import java.util.Locale;

/**
 * A fault as the user defined it.
 *
 * @param minDuration the duration of a drip, or the shortest delay
 * @param limit how often it is triggered in a test; 0 for no limit
 */
public record Trouble(Kind kind, Duration least, Duration most, int code, Headers headers, int limit, double share)
        implements MockFault {
    private static final Duration LONGEST = Duration.ofHours(1);

    /** The type of fault. */
    public enum Kind {
        DELAY,
        DRIP,
        STATUS,
        DROP,
        TRUNCATE;

        /** Whether the client does not get its response. At most one such fault applies to a request. */
        boolean isFailure() {
            return this != DELAY && this != DRIP;
        }
    }

    public static Trouble of(Kind kind) {
        return timed(kind, Duration.ZERO, Duration.ZERO);
    }

    public static Trouble delay(Duration least, Duration most) {
        if (least.compareTo(most) > 0) {
            throw new ParleyException("A delay cannot be at least " + shown(least) + " and at most " + shown(most)
                    + ". Give the shorter time first.");
        }
        return timed(Kind.DELAY, least, most);
    }

    public static Trouble drip(Duration time) {
        return timed(Kind.DRIP, time, time);
    }

    public static Trouble status(int code) {
        if (code < 400 || code > 599) {
            throw new ParleyException("The status " + code + " is not an error. Give a fault one from 400 to 599.");
        }
        return new Trouble(Kind.STATUS, Duration.ZERO, Duration.ZERO, code, Headers.of(), 0, 1);
    }

    @Override
    public Trouble times(int count) {
        if (count < 1) {
            throw new ParleyException("A fault cannot be triggered " + count + " times. Give 1 or more.");
        }
        return new Trouble(kind, least, most, code, headers, count, share);
    }

    @Override
    public Trouble rate(double newShare) {
        if (!(newShare >= 0 && newShare <= 1)) {
            throw new ParleyException(
                    "A fault's rate cannot be " + newShare + ". Give one from 0 to 1, such as 0.1 for a tenth.");
        }
        return new Trouble(kind, least, most, code, headers, limit, newShare);
    }

    @Override
    public Trouble header(String name, String value) {
        if (kind != Kind.STATUS) {
            throw new ParleyException(
                    "Only a status fault has headers of its own. Put the header on the stub's response.");
        }
        return new Trouble(kind, least, most, code, SentHeaders.plus(headers, name, value), limit, share);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case DELAY -> "delay";
            case DRIP -> "drip";
            case STATUS -> "status " + code;
            case DROP -> "dropped connection";
            case TRUNCATE -> "truncated body";
        };
    }

    private static Trouble timed(Kind kind, Duration least, Duration most) {
        if (least.isNegative() || most.compareTo(LONGEST) > 0) {
            throw new ParleyException("A fault cannot take " + shown(least.isNegative() ? least : most)
                    + ". Give a time from 0 to an hour.");
        }
        return new Trouble(kind, least, most, 0, Headers.of(), 0, 1);
    }

    /** Returns text such as {@code 1m30s} or {@code 0.25s}. */
    private static String shown(Duration time) {
        return time.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
    }
}
