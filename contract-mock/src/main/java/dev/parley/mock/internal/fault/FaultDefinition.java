package dev.parley.mock.internal.fault;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.server.HeaderSyntaxCheck;
import java.time.Duration;
import java.util.Locale;

/**
 * A fault as the user defined it.
 *
 * @param min the duration of a drip, or the shortest delay
 * @param limit how often it is triggered in a test; 0 for no limit
 */
public record FaultDefinition(
        Kind kind, Duration min, Duration max, int statusCode, Headers headers, int limit, double probability)
        implements MockFault {
    private static final Duration MAX_DURATION = Duration.ofHours(1);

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

    public static FaultDefinition of(Kind kind) {
        return timed(kind, Duration.ZERO, Duration.ZERO);
    }

    public static FaultDefinition delay(Duration min, Duration max) {
        if (min.compareTo(max) > 0) {
            throw new ParleyException("A delay cannot be at least " + format(min) + " and at most " + format(max)
                    + ". Give the shorter time first.");
        }
        return timed(Kind.DELAY, min, max);
    }

    public static FaultDefinition drip(Duration time) {
        return timed(Kind.DRIP, time, time);
    }

    public static FaultDefinition status(int code) {
        if (code < 400 || code > 599) {
            throw new ParleyException("The status " + code + " is not an error. Give a fault one from 400 to 599.");
        }
        return new FaultDefinition(Kind.STATUS, Duration.ZERO, Duration.ZERO, code, Headers.of(), 0, 1);
    }

    @Override
    public FaultDefinition times(int count) {
        if (count < 1) {
            throw new ParleyException("A fault cannot be triggered " + count + " times. Give 1 or more.");
        }
        return new FaultDefinition(kind, min, max, statusCode, headers, count, probability);
    }

    @Override
    public FaultDefinition rate(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new ParleyException(
                    "A fault's rate cannot be " + share + ". Give one from 0 to 1, such as 0.1 for a tenth.");
        }
        return new FaultDefinition(kind, min, max, statusCode, headers, limit, share);
    }

    @Override
    public FaultDefinition header(String name, String value) {
        if (kind != Kind.STATUS) {
            throw new ParleyException(
                    "Only a status fault has headers of its own. Put the header on the stub's response.");
        }
        Headers extended = HeaderSyntaxCheck.checkAndAdd(headers, name, value);
        return new FaultDefinition(kind, min, max, statusCode, extended, limit, probability);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case DELAY -> "delay";
            case DRIP -> "drip";
            case STATUS -> "status " + statusCode;
            case DROP -> "dropped connection";
            case TRUNCATE -> "truncated body";
        };
    }

    private static FaultDefinition timed(Kind kind, Duration min, Duration max) {
        if (min.isNegative() || max.compareTo(MAX_DURATION) > 0) {
            throw new ParleyException(
                    "A fault cannot take " + format(min.isNegative() ? min : max) + ". Give a time from 0 to an hour.");
        }
        return new FaultDefinition(kind, min, max, 0, Headers.of(), 0, 1);
    }

    /** Returns text such as {@code 1m30s} or {@code 0.25s}. */
    private static String format(Duration time) {
        return time.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
    }
}
