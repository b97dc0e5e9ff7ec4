package dev.parley.mock.internal.server;

import dev.parley.http.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;

/** A response and how it is sent. */
public record ResponseDelivery(Response response, ResponseDeliveryMode deliveryMode) {

    public ResponseDelivery {
        if (!deliveryMode.isImmediate() && !response.hasBody()) {
            deliveryMode = deliveryMode.forEmptyBody();
        }
    }

    public static ResponseDelivery immediate(Response response) {
        return new ResponseDelivery(response, ResponseDeliveryMode.IMMEDIATE);
    }

    /** For a caller without a socket: waits for any injected delay, then returns the response or throws. */
    public Response await() {
        if (deliveryMode.isImmediate()) {
            return response;
        }
        try {
            TimeUnit.NANOSECONDS.sleep(
                    deliveryMode.delay().plus(deliveryMode.drip()).toNanos());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new IOException("Interrupted during an injected delay", e));
        }
        if (deliveryMode.completion() != ResponseDeliveryMode.Completion.WHOLE) {
            throw new UncheckedIOException(new IOException("The connection was closed by an injected fault"));
        }
        return response;
    }
}
