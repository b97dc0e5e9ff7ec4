package dev.parley.mock;

import dev.parley.mock.internal.fault.FaultDefinition;
import java.time.Duration;

/**
 * A simulated failure of a provider or its network. An exchange that a fault affects is never recorded. Faults are
 * immutable. A value out of range causes a {@link dev.parley.ParleyException}. Only Parley implements this interface,
 * which may gain methods.
 *
 * <pre>{@code
 * castles.on("getCastle").inject(MockFault.status(503).times(2));
 * castles.inject(MockFault.delay(Duration.ofMillis(200)));
 * }</pre>
 */
public interface MockFault {

    /** Delays the response by this time, which is at most one hour. */
    static MockFault delay(Duration time) {
        return delay(time, time);
    }

    /** Delays the response by a random time in this range. The mock's seed makes it the same in every run. */
    static MockFault delay(Duration least, Duration most) {
        return FaultDefinition.delay(least, most);
    }

    /** Responds with this status, from 400 to 599, even if the spec does not declare it. */
    static MockFault status(int status) {
        return FaultDefinition.status(status);
    }

    /** Closes the connection without a response. */
    static MockFault dropConnection() {
        return FaultDefinition.of(FaultDefinition.Kind.DROP);
    }

    /** Sends the headers and half of the body, then closes the connection. A response without a body is dropped. */
    static MockFault truncateBody() {
        return FaultDefinition.of(FaultDefinition.Kind.TRUNCATE);
    }

    /** Sends the headers immediately, and the body in up to 20 chunks over this time. */
    static MockFault drip(Duration time) {
        return FaultDefinition.drip(time);
    }

    /** Returns a copy that is triggered only this many times in a test. Later requests are not affected. */
    MockFault times(int count);

    /** Returns a copy that affects this fraction of the requests, from 0 to 1. The mock's seed decides which ones. */
    MockFault rate(double share);

    /** Returns a copy of a {@link #status} fault that also sends this header, such as {@code Retry-After}. */
    MockFault header(String name, String value);
}
