package dev.parley.mock.internal.server;

import dev.parley.http.Response;
import dev.parley.mock.internal.server.ResponseDeliveryMode.Completion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;

/** A response and how it is sent. */
public record ResponseDelivery(Response response, ResponseDeliveryMode mode) {

    public ResponseDelivery {
        if (!mode.isImmediate() && !response.hasBody()) {
            mode = mode.forEmptyBody();
        }
    }

    public static ResponseDelivery immediate(Response response) {
        return new ResponseDelivery(response, ResponseDeliveryMode.IMMEDIATE);
    }

    /** For a caller without a socket: waits for any injected delay, then returns the response or throws. */
    public Response await() {
        if (mode.isImmediate()) {
            return response;
        }
        try {
            TimeUnit.NANOSECONDS.sleep(mode.delay().plus(mode.drip()).toNanos());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new IOException("Interrupted during an injected delay", e));
        }
        if (mode.completion() != Completion.WHOLE) {
            throw new UncheckedIOException(new IOException("The connection was closed by an injected fault"));
        }
        return response;
    }
}
