package dev.parley.mock.internal.server;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.Limits;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wiremock.jakarta.servlet.http.HttpServletRequest;
import wiremock.jakarta.servlet.http.HttpServletResponse;
import wiremock.org.eclipse.jetty.http.HttpField;
import wiremock.org.eclipse.jetty.http.HttpFields;
import wiremock.org.eclipse.jetty.server.HttpConnection;
import wiremock.org.eclipse.jetty.server.handler.AbstractHandler;
import wiremock.org.eclipse.jetty.server.handler.ErrorHandler;

/** Passes a request to its port's responder, and writes the response unchanged. */
final class Dispatch extends AbstractHandler {
    private static final Duration DRAINING = Duration.ofSeconds(2);

    @Override
    public void handle(
            String target,
            wiremock.org.eclipse.jetty.server.Request incoming,
            HttpServletRequest servletRequest,
            HttpServletResponse servletResponse)
            throws IOException {
        incoming.setHandled(true);
        RawChannel channel = (RawChannel) incoming.getHttpChannel();
        Delivery delivery = answer(channel);
        if (delivery.manner().isPlain()) {
            write(delivery.response(), channel);
        } else {
            Mishandling.begin(delivery, channel);
        }
    }

    private static Delivery answer(RawChannel channel) {
        Responder responder = channel.responder();
        Request head = channel.line().withHeaders(headers(channel.getRequest().getHttpFields()));
        try {
            return responder.deliver(Request.of(head.method(), head.target(), head.headers(), body(channel)));
        } catch (LimitExceeded | OutOfMemoryError e) {
            drain(channel);
            String cause = e instanceof LimitExceeded ? e.getMessage() : "the body does not fit in memory";
            return Delivery.plain(responder.refuse(
                    head, 413, Fault.of(Codes.LIMIT, "body", "input within Parley's limits", "more: " + cause, "")));
        } catch (IOException e) {
            return Delivery.plain(responder.refuse(
                    head, 400, Fault.of(Codes.SYNTAX, "body", "a whole body", "one that broke off", "")));
        }
    }

    private static Headers headers(HttpFields fields) {
        String[] namesAndValues = new String[fields.size() * 2];
        int at = 0;
        for (HttpField field : fields) {
            namesAndValues[at++] = field.getName();
            namesAndValues[at++] = Objects.toString(field.getValue(), "");
        }
        return Headers.of(namesAndValues);
    }

    private static byte[] body(RawChannel channel) throws IOException {
        long length = channel.getRequest().getContentLengthLong();
        if (length > Limits.BODY_BYTES) {
            throw Limits.tooLarge(Limits.BODY_BYTES, "the body");
        }
        if (length >= 0) {
            return channel.getRequest().getInputStream().readNBytes((int) length);
        }
        return channel.getRequest().getHttpFields().contains("Transfer-Encoding")
                ? Limits.readAtMost(Limits.BODY_BYTES, channel.getRequest().getInputStream(), "the body")
                : new byte[0];
    }

    /**
     * Most clients send the whole request before they read the response. Without draining, they would only see a
     * connection reset.
     */
    private static void drain(RawChannel channel) {
        if (channel.isExpecting100Continue()) {
            return;
        }
        long idle = channel.getIdleTimeout();
        long deadline = System.nanoTime() + DRAINING.toNanos();
        channel.setIdleTimeout(DRAINING.toMillis());
        try {
            byte[] scrap = new byte[Limits.HEAD_BYTES];
            InputStream rest = channel.getRequest().getInputStream();
            for (int read = 0; read >= 0 && System.nanoTime() - deadline < 0; ) {
                read = rest.read(scrap);
            }
        } catch (IOException stalled) {
            // The rejection is sent anyway.
        } finally {
            channel.setIdleTimeout(idle);
        }
    }

    static void writeHead(Response response, RawChannel channel) {
        channel.getResponse().setStatus(response.status());
        copyHeaders(response, channel.getResponse().getHttpFields());
    }

    static void write(Response response, RawChannel channel) throws IOException {
        writeHead(response, channel);
        if (response.hasBody()) {
            channel.getResponse().getHttpOutput().sendContent(ByteBuffer.wrap(response.body()));
        } else if (channel.line().method().equals("HEAD")) {
            response.headers()
                    .first("Content-Length")
                    .filter(length -> length.matches("\\d{1,18}"))
                    .ifPresent(length -> channel.getResponse().setContentLengthLong(Long.parseLong(length)));
            channel.getResponse().flushBuffer();
        }
    }

    /**
     * The server sets the body length itself: a generated value for a declared {@code Content-Length} would truncate
     * the body.
     */
    private static void copyHeaders(Response response, HttpFields.Mutable fields) {
        response.headers().forEach((name, value) -> {
            if (!name.equalsIgnoreCase("Content-Length") && !name.equalsIgnoreCase("Transfer-Encoding")) {
                fields.add(new HttpField(null, name, value));
            }
        });
    }

    /** Jetty calls this instead of a handler if a message is not HTTP, or its request line or headers are too large. */
    static final class Unreadable extends ErrorHandler {
        @Override
        public ByteBuffer badMessageError(int status, @Nullable String reason, HttpFields.Mutable fields) {
            RawChannel channel =
                    (RawChannel) HttpConnection.getCurrentConnection().getHttpChannel();
            Fault fault = status == 414 || status == 431
                    ? Fault.of(
                            Codes.LIMIT,
                            "request",
                            "a target and headers within " + Limits.HEAD_BYTES / 1024 + " KB",
                            "more",
                            "")
                    : Fault.of(Codes.SYNTAX, "request", "plain HTTP/1.1", instead(reason), "");
            Response refusal = channel.responder().refuse(channel.line(), status, fault);
            copyHeaders(refusal, fields);
            return ByteBuffer.wrap(refusal.body());
        }

        /** Jetty reports the byte that it stopped at, and a TLS handshake begins with 0x16. */
        private static String instead(@Nullable String reason) {
            return reason != null && reason.endsWith("=0x16")
                    ? "TLS: use http://, or a test mock's https().url()"
                    : "something else: " + reason;
        }
    }
}
