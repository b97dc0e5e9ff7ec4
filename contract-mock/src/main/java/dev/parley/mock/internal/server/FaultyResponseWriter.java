package dev.parley.mock.internal.server;

import dev.parley.http.Response;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import wiremock.jakarta.servlet.AsyncContext;

/** Sends one response late, slowly, partly or not at all. It blocks no thread, so many responses can be in progress. */
final class FaultyResponseWriter {
    private final RawRequestChannel channel;
    private final AsyncContext exchange;
    private final Response response;
    private final ResponseDeliveryMode deliveryMode;

    private interface WriteAction {
        void run() throws IOException;
    }

    private FaultyResponseWriter(ResponseDelivery delivery, RawRequestChannel channel) {
        this.channel = channel;
        this.exchange = channel.getRequest().startAsync();
        this.response = delivery.response();
        this.deliveryMode = delivery.deliveryMode();
    }

    static void begin(ResponseDelivery delivery, RawRequestChannel channel) {
        FaultyResponseWriter writer = new FaultyResponseWriter(delivery, channel);
        writer.exchange.setTimeout(0);
        writer.schedule(delivery.deliveryMode().delay(), writer::sendHead);
    }

    private void sendHead() throws IOException {
        if (deliveryMode.completion() == ResponseDeliveryMode.Completion.DROPPED) {
            abortConnection();
        } else if (deliveryMode.completion() == ResponseDeliveryMode.Completion.WHOLE
                && deliveryMode.drip().isZero()) {
            JettyRequestHandler.write(response, channel);
            exchange.complete();
        } else {
            byte[] body = response.body();
            JettyRequestHandler.writeHead(response, channel);
            channel.getResponse().setContentLengthLong(body.length);
            channel.getResponse().flushBuffer();
            send(deliveryMode.chunks(body).iterator());
        }
    }

    private void send(Iterator<ResponseDeliveryMode.Chunk> rest) {
        if (rest.hasNext()) {
            ResponseDeliveryMode.Chunk chunk = rest.next();
            schedule(chunk.pause(), () -> {
                channel.getResponse().getHttpOutput().write(chunk.bytes());
                channel.getResponse().flushBuffer();
                send(rest);
            });
        } else if (deliveryMode.completion() == ResponseDeliveryMode.Completion.WHOLE) {
            exchange.complete();
        } else {
            abortConnection();
        }
    }

    private void schedule(Duration pause, WriteAction writeAction) {
        Runnable guarded = () -> {
            try {
                writeAction.run();
            } catch (IOException clientHasLeft) {
                abortConnection();
            }
        };
        channel.getScheduler()
                .schedule(
                        () -> channel.getConnector().getExecutor().execute(guarded),
                        pause.toNanos(),
                        TimeUnit.NANOSECONDS);
    }

    private void abortConnection() {
        channel.abort(new IOException("an injected fault"));
        exchange.complete();
    }
}
