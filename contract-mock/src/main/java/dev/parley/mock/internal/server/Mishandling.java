package dev.parley.mock.internal.server;

import dev.parley.http.Response;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import wiremock.jakarta.servlet.AsyncContext;

/** Sends one response late, slowly, partly or not at all. It blocks no thread, so many responses can be in progress. */
final class Mishandling {
    private final RawChannel channel;
    private final AsyncContext exchange;
    private final Response response;
    private final Manner manner;

    private interface Step {
        void take() throws IOException;
    }

    private Mishandling(Delivery delivery, RawChannel channel) {
        this.channel = channel;
        this.exchange = channel.getRequest().startAsync();
        this.response = delivery.response();
        this.manner = delivery.manner();
    }

    static void begin(Delivery delivery, RawChannel channel) {
        Mishandling sending = new Mishandling(delivery, channel);
        sending.exchange.setTimeout(0);
        sending.after(delivery.manner().delay(), sending::sendHead);
    }

    private void sendHead() throws IOException {
        if (manner.ending() == Manner.Ending.DROPPED) {
            hangUp();
        } else if (manner.ending() == Manner.Ending.WHOLE && manner.drip().isZero()) {
            Dispatch.write(response, channel);
            exchange.complete();
        } else {
            byte[] body = response.body();
            Dispatch.writeHead(response, channel);
            channel.getResponse().setContentLengthLong(body.length);
            channel.getResponse().flushBuffer();
            send(manner.pieces(body).iterator());
        }
    }

    private void send(Iterator<Manner.Piece> rest) {
        if (rest.hasNext()) {
            Manner.Piece piece = rest.next();
            after(piece.pause(), () -> {
                channel.getResponse().getHttpOutput().write(piece.bytes());
                channel.getResponse().flushBuffer();
                send(rest);
            });
        } else if (manner.ending() == Manner.Ending.WHOLE) {
            exchange.complete();
        } else {
            hangUp();
        }
    }

    private void after(Duration pause, Step step) {
        Runnable guarded = () -> {
            try {
                step.take();
            } catch (IOException clientHasLeft) {
                hangUp();
            }
        };
        channel.getScheduler()
                .schedule(
                        () -> channel.getConnector().getExecutor().execute(guarded),
                        pause.toNanos(),
                        TimeUnit.NANOSECONDS);
    }

    private void hangUp() {
        channel.abort(new IOException("an injected fault"));
        exchange.complete();
    }
}
