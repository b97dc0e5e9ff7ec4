package dev.parley.mock.internal.server;

import static dev.parley.internal.validation.ViolationCodes.LIMIT;
import static dev.parley.internal.validation.ViolationCodes.SYNTAX;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.validation.RuleViolation;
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
final class JettyRequestHandler extends AbstractHandler {
    private static final Duration DRAIN_TIMEOUT = Duration.ofSeconds(2);

    @Override
    public void handle(
            String path,
            wiremock.org.eclipse.jetty.server.Request incoming,
            HttpServletRequest in,
            HttpServletResponse out)
            throws IOException {
        incoming.setHandled(true);
        RawRequestLineChannel channel = (RawRequestLineChannel) incoming.getHttpChannel();
        ResponseDelivery delivery = respond(channel);
        if (delivery.mode().isImmediate()) {
            write(delivery.response(), channel);
        } else {
            new FaultyResponseWriter(delivery, channel).begin();
        }
    }

    private static ResponseDelivery respond(RawRequestLineChannel channel) {
        HttpResponder responder = channel.responder();
        Request head =
                channel.requestLine().withHeaders(headers(channel.getRequest().getHttpFields()));
        try {
            return responder.respond(
                    Request.of(head.method(), head.target(), head.headers(), body(channel.getRequest())));
        } catch (InputLimitException | OutOfMemoryError e) {
            drain(channel);
            String cause = e instanceof InputLimitException ? e.getMessage() : "the body does not fit in memory";
            RuleViolation tooLarge =
                    RuleViolation.of(LIMIT, "body", "input within Parley's limits", "more: " + cause, "");
            return ResponseDelivery.immediate(responder.rejectUnreadable(head, 413, tooLarge));
        } catch (IOException e) {
            RuleViolation truncated = RuleViolation.of(SYNTAX, "body", "a whole body", "one that broke off", "");
            return ResponseDelivery.immediate(responder.rejectUnreadable(head, 400, truncated));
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

    private static byte[] body(HttpServletRequest request) throws IOException {
        long length = request.getContentLengthLong();
        if (length > InputLimits.BODY_BYTES) {
            throw InputLimits.tooLarge(InputLimits.BODY_BYTES, "the body");
        }
        if (length >= 0) {
            return request.getInputStream().readNBytes((int) length);
        }
        return request.getHeader("Transfer-Encoding") == null
                ? new byte[0]
                : InputLimits.readAtMost(InputLimits.BODY_BYTES, request.getInputStream(), "the body");
    }

    /** Most clients send the whole request before they read. Without draining, they would see only a reset. */
    private static void drain(RawRequestLineChannel channel) {
        if (channel.isExpecting100Continue()) {
            return;
        }
        long idle = channel.getIdleTimeout();
        long deadline = System.nanoTime() + DRAIN_TIMEOUT.toNanos();
        channel.setIdleTimeout(DRAIN_TIMEOUT.toMillis());
        try {
            byte[] buffer = new byte[InputLimits.HEAD_BYTES];
            InputStream rest = channel.getRequest().getInputStream();
            for (int read = 0; read >= 0 && System.nanoTime() - deadline < 0; ) {
                read = rest.read(buffer);
            }
        } catch (IOException stalled) {
            // The rejection is sent anyway.
        } finally {
            channel.setIdleTimeout(idle);
        }
    }

    static void writeHead(Response response, RawRequestLineChannel channel) {
        channel.getResponse().setStatus(response.status());
        copyHeaders(response, channel.getResponse().getHttpFields());
    }

    static void write(Response response, RawRequestLineChannel channel) throws IOException {
        writeHead(response, channel);
        if (response.hasBody()) {
            channel.getResponse().getHttpOutput().sendContent(ByteBuffer.wrap(response.body()));
        } else if (channel.requestLine().method().equals("HEAD")) {
            response.headers()
                    .first("Content-Length")
                    .filter(length -> length.matches("\\d{1,18}"))
                    .ifPresent(length -> channel.getResponse().setContentLengthLong(Long.parseLong(length)));
            channel.getResponse().flushBuffer();
        }
    }

    /** The server sets the length itself: a generated {@code Content-Length} value would truncate the body. */
    private static void copyHeaders(Response response, HttpFields.Mutable fields) {
        response.headers().forEach((name, value) -> {
            if (!name.equalsIgnoreCase("Content-Length") && !name.equalsIgnoreCase("Transfer-Encoding")) {
                fields.add(new HttpField(null, name, value));
            }
        });
    }

    /** Jetty calls this instead of a handler if a message is not HTTP, or its request line or headers are too large. */
    static final class BadMessageHandler extends ErrorHandler {
        @Override
        public ByteBuffer badMessageError(int status, @Nullable String reason, HttpFields.Mutable fields) {
            RawRequestLineChannel channel = (RawRequestLineChannel)
                    HttpConnection.getCurrentConnection().getHttpChannel();
            String limit = InputLimits.HEAD_BYTES / 1024 + " KB";
            RuleViolation violation = status == 414 || status == 431
                    ? RuleViolation.of(LIMIT, "request", "a target and headers within " + limit, "more", "")
                    : RuleViolation.of(SYNTAX, "request", "plain HTTP/1.1", describeActual(reason), "");
            Response rejection = channel.responder().rejectUnreadable(channel.requestLine(), status, violation);
            copyHeaders(rejection, fields);
            return ByteBuffer.wrap(rejection.body());
        }

        /** Jetty reports the byte that it stopped at, and a TLS handshake begins with 0x16. */
        private static String describeActual(@Nullable String reason) {
            return reason != null && reason.endsWith("=0x16")
                    ? "TLS: use http://, or a test mock's https().url()"
                    : "something else: " + reason;
        }
    }
}
