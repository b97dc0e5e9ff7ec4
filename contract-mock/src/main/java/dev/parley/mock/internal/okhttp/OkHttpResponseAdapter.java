package dev.parley.mock.internal.okhttp;

import dev.parley.mock.internal.server.ResponseDelivery;
import dev.parley.mock.internal.server.ResponseDeliveryMode;
import dev.parley.mock.internal.server.ResponseDeliveryMode.Completion;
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
public final class OkHttpResponseAdapter {
    private static final long POLL_INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private final Interceptor.Chain chain;

    public OkHttpResponseAdapter(Interceptor.Chain chain) {
        this.chain = chain;
    }

    public Response toOkHttp(ResponseDelivery delivery) throws IOException {
        long sentAt = System.currentTimeMillis();
        await(delivery.mode().delay());
        if (delivery.mode().completion() == Completion.DROPPED) {
            throw new IOException("unexpected end of stream (an injected fault)");
        }
        dev.parley.http.Response response = delivery.response();
        byte[] body = response.body();
        Headers.Builder headers = new Headers.Builder();
        response.headers().forEach(headers::addUnsafeNonAscii);
        if (!chain.request().method().equals("HEAD")) {
            headers.set("Content-Length", Integer.toString(body.length));
        }
        MediaType type =
                response.headers().first("Content-Type").map(MediaType::parse).orElse(null);
        return new Response.Builder()
                .request(chain.request())
                .protocol(Protocol.HTTP_1_1)
                .code(response.status())
                .message("")
                .headers(headers.build())
                .body(ResponseBody.create(Okio.buffer(new ChunkSource(delivery.mode(), body)), type, body.length))
                .sentRequestAtMillis(sentAt)
                .receivedResponseAtMillis(System.currentTimeMillis())
                .build();
    }

    /** Also stops when the call is canceled, which is how OkHttp applies the call timeout. */
    private void await(Duration delay) throws IOException {
        long readTimeout = TimeUnit.MILLISECONDS.toNanos(chain.readTimeoutMillis());
        boolean timesOut = readTimeout > 0 && delay.toNanos() > readTimeout;
        long left = timesOut ? readTimeout : delay.toNanos();
        long end = System.nanoTime() + left;
        for (; left > 0 && !chain.call().isCanceled(); left = end - System.nanoTime()) {
            try {
                TimeUnit.NANOSECONDS.sleep(Math.min(left, POLL_INTERVAL_NANOS));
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

    private final class ChunkSource implements Source {
        private final Iterator<ResponseDeliveryMode.Chunk> rest;
        private final boolean isComplete;
        private final Buffer arrived = new Buffer();

        ChunkSource(ResponseDeliveryMode mode, byte[] body) {
            this.rest = mode.chunks(body).iterator();
            this.isComplete = mode.completion() == Completion.WHOLE;
        }

        @Override
        public long read(Buffer sink, long maxBytes) throws IOException {
            if (arrived.exhausted() && rest.hasNext()) {
                ResponseDeliveryMode.Chunk chunk = rest.next();
                await(chunk.pause());
                arrived.write(chunk.bytes());
            }
            if (arrived.exhausted() && !isComplete) {
                throw new ProtocolException("unexpected end of stream (an injected fault)");
            }
            return arrived.read(sink, maxBytes);
        }

        @Override
        public Timeout timeout() {
            return Timeout.NONE;
        }

        @Override
        public void close() {}
    }
}
