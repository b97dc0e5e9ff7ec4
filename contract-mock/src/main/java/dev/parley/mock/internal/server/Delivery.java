package dev.parley.mock.internal.server;

import dev.parley.http.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;

/** A response and how it is sent. */
public record Delivery(Response response, Manner manner) {

    public Delivery {
        if (!manner.isPlain() && !response.hasBody()) {
            manner = manner.forNoBody();
        }
    }

    public static Delivery plain(Response response) {
        return new Delivery(response, Manner.PLAIN);
    }

    /** For a caller without a socket: waits for any injected delay, then returns the response or throws. */
    public Response await() {
        if (manner.isPlain()) {
            return response;
        }
        try {
            TimeUnit.NANOSECONDS.sleep(manner.delay().plus(manner.drip()).toNanos());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new IOException("Interrupted during an injected delay", e));
        }
        if (manner.ending() != Manner.Ending.WHOLE) {
            throw new UncheckedIOException(new IOException("The connection was closed by an injected fault"));
        }
        return response;
    }
}
