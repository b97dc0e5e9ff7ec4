package dev.parley.mock.internal.okhttp;

import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.server.Manner;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import okhttp3.Headers;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.Protocol;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okio.Buffer;
import okio.Okio;
import okio.Source;
import okio.Timeout;

/** Passes a mock's response to OkHttp as a socket would, applying injected faults and the client's timeouts. */
public final class Playback {
    private static final long GLANCE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private final Interceptor.Chain chain;

    public Playback(Interceptor.Chain chain) {
        this.chain = chain;
    }

    public Response of(Delivery delivery) throws IOException {
        long sentAt = System.currentTimeMillis();
        await(delivery.manner().delay());
        if (delivery.manner().ending() == Manner.Ending.DROPPED) {
            throw new IOException("unexpected end of stream (an injected fault)");
        }
        byte[] body = delivery.response().body();
        Headers.Builder headers = new Headers.Builder();
        delivery.response().headers().forEach(headers::addUnsafeNonAscii);
        if (!chain.request().method().equals("HEAD")) {
            headers.set("Content-Length", Integer.toString(body.length));
        }
        MediaType type = delivery.response()
                .headers()
                .first("Content-Type")
                .map(MediaType::parse)
                .orElse(null);
        return new Response.Builder()
                .request(chain.request())
                .protocol(Protocol.HTTP_1_1)
                .code(delivery.response().status())
                .message("")
                .headers(headers.build())
                .body(ResponseBody.create(Okio.buffer(new Pieces(delivery.manner(), body)), type, body.length))
                .sentRequestAtMillis(sentAt)
                .receivedResponseAtMillis(System.currentTimeMillis())
                .build();
    }

    /** Also stops when the call is canceled, which is how OkHttp applies the call timeout. */
    private void await(Duration silence) throws IOException {
        long patience = TimeUnit.MILLISECONDS.toNanos(chain.readTimeoutMillis());
        boolean timesOut = patience > 0 && silence.toNanos() > patience;
        long left = timesOut ? patience : silence.toNanos();
        for (long end = System.nanoTime() + left;
                left > 0 && !chain.call().isCanceled();
                left = end - System.nanoTime()) {
            try {
                TimeUnit.NANOSECONDS.sleep(Math.min(left, GLANCE_NANOS));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
        if (chain.call().isCanceled()) {
            throw new IOException("Canceled");
        }
        if (timesOut) {
            throw new SocketTimeoutException("timeout");
        }
    }

    private final class Pieces implements Source {
        private final Iterator<Manner.Piece> rest;
        private final boolean isWhole;
        private final Buffer arrived = new Buffer();

        Pieces(Manner manner, byte[] body) {
            this.rest = manner.pieces(body).iterator();
            this.isWhole = manner.ending() == Manner.Ending.WHOLE;
        }

        @Override
        public long read(Buffer sink, long most) throws IOException {
            if (arrived.exhausted() && rest.hasNext()) {
                Manner.Piece piece = rest.next();
                await(piece.pause());
                arrived.write(piece.bytes());
            }
            if (arrived.exhausted() && !isWhole) {
                throw new ProtocolException("unexpected end of stream (an injected fault)");
            }
            return arrived.read(sink, most);
        }

        @Override
        public Timeout timeout() {
            return Timeout.NONE;
        }

        @Override
        public void close() {}
    }
}
