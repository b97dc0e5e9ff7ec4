package dev.parley.mock;

import dev.parley.mock.internal.fault.Trouble;
import java.time.Duration;

/**
 * A way in which a provider or its network goes wrong. An exchange that a fault strikes is never recorded. Faults are
 * immutable, and a value out of range is a {@link dev.parley.ParleyException}. Only Parley implements this interface,
 * which may gain methods.
 *
 * <pre>{@code
 * castles.on("getCastle").inject(MockFault.status(503).times(2));
 * castles.inject(MockFault.delay(Duration.ofMillis(200)));
 * }</pre>
 */
public interface MockFault {

    /** Waits this long before the answer; an hour at most. */
    static MockFault delay(Duration time) {
        return delay(time, time);
    }

    /** Waits for a random time between the two. The mock's seed decides, so each run waits alike. */
    static MockFault delay(Duration least, Duration most) {
        return Trouble.delay(least, most);
    }

    /** Answers with this status, from 400 to 599, whether or not the spec declares it. */
    static MockFault status(int status) {
        return Trouble.status(status);
    }

    /** Closes the connection without an answer. */
    static MockFault dropConnection() {
        return Trouble.of(Trouble.Kind.DROP);
    }

    /** Sends the headers and half of the body, then closes the connection. An answer without a body is dropped. */
    static MockFault truncateBody() {
        return Trouble.of(Trouble.Kind.TRUNCATE);
    }

    /** Sends the headers at once, and the body in up to twenty pieces over this time. */
    static MockFault drip(Duration time) {
        return Trouble.drip(time);
    }

    /** A copy that strikes only so often in a test, and lets the later requests through. */
    MockFault times(int count);

    /** A copy that strikes this share of the requests, from 0 to 1. The mock's seed decides which. */
    MockFault rate(double share);

    /** A copy of a {@link #status} fault that sends this header too, such as {@code Retry-After}. */
    MockFault header(String name, String value);
}
