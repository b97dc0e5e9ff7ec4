package dev.parley.mock.internal.server;

import dev.parley.http.Response;
import dev.parley.mock.internal.server.ResponseDeliveryMode.Completion;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import wiremock.jakarta.servlet.AsyncContext;

/** Sends one response late, slowly, partly or not at all. It blocks no thread, so many responses can be in progress. */
final class FaultyResponseWriter {
    private final RawRequestLineChannel channel;
    private final AsyncContext exchange;
    private final Response response;
    private final ResponseDeliveryMode mode;

    private interface WriteAction {
        void run() throws IOException;
    }

    FaultyResponseWriter(ResponseDelivery delivery, RawRequestLineChannel channel) {
        this.channel = channel;
        this.exchange = channel.getRequest().startAsync();
        this.response = delivery.response();
        this.mode = delivery.mode();
    }

    void begin() {
        exchange.setTimeout(0);
        schedule(mode.delay(), this::sendHead);
    }

    private void sendHead() throws IOException {
        if (mode.completion() == Completion.DROPPED) {
            abortConnection();
        } else if (mode.completion() == Completion.WHOLE && mode.drip().isZero()) {
            JettyRequestHandler.write(response, channel);
            exchange.complete();
        } else {
            byte[] body = response.body();
            JettyRequestHandler.writeHead(response, channel);
            channel.getResponse().setContentLengthLong(body.length);
            channel.getResponse().flushBuffer();
            send(mode.chunks(body).iterator());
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
        } else if (mode.completion() == Completion.WHOLE) {
            exchange.complete();
        } else {
            abortConnection();
        }
    }

    private void schedule(Duration pause, WriteAction action) {
        Runnable guarded = () -> {
            try {
                action.run();
            } catch (IOException clientHasLeft) {
                abortConnection();
            }
        };
        Runnable onServerThread = () -> channel.getConnector().getExecutor().execute(guarded);
        channel.getScheduler().schedule(onServerThread, pause.toNanos(), TimeUnit.NANOSECONDS);
    }

    private void abortConnection() {
        channel.abort(new IOException("an injected fault"));
        exchange.complete();
    }
}
