package dev.parley.internal.http;

import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import dev.parley.internal.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;

/**
 * Sends a request with time and size limits, and follows no redirect. It uses {@link HttpURLConnection}, which starts
 * quickly enough for a mock. That class cannot limit the time for all headers together, so webhooks and runtime checks,
 * which need such a limit, use the JDK's {@code HttpClient}.
 *
 * @param readMillis the longest pause in a response
 * @param bodySeconds the time for a whole response body
 */
public record HttpSender(int connectMillis, int readMillis, int bodySeconds, Optional<SSLSocketFactory> tls) {
    /** The body of a redirect is not read. An error message calls a body that is too large {@code subject}. */
    public Response send(String method, URI uri, Headers headers, byte[] body, String subject) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
        if (connection instanceof HttpsURLConnection secure) {
            tls.ifPresent(secure::setSSLSocketFactory);
        }
        connection.setRequestMethod(method);
        connection.setInstanceFollowRedirects(false);
        connection.setUseCaches(false);
        connection.setConnectTimeout(connectMillis);
        connection.setReadTimeout(readMillis);
        headers.forEach(connection::setRequestProperty);
        if (body.length > 0) {
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body);
            }
        }
        int status = connection.getResponseCode();
        if (status / 100 == 3) {
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            return location == null ? Response.of(status) : Response.of(status).withHeader("Location", location);
        }
        try (InputStream in = status >= 400 ? connection.getErrorStream() : connection.getInputStream()) {
            return Response.of(status, Headers.of(), in == null ? new byte[0] : read(in, subject));
        }
    }

    /** Says in plain words why a request to a server failed. */
    public static String describe(Throwable failure) {
        if (failure instanceof UnknownHostException || failure.getCause() instanceof UnresolvedAddressException) {
            return "its host is unknown";
        }
        if (failure instanceof SocketTimeoutException) {
            return "it does not respond";
        }
        String message = Objects.toString(failure.getMessage(), failure.toString());
        return failure instanceof ConnectException ? "nothing listens there" : Text.shorten(message, 160);
    }

    private byte[] read(InputStream in, String subject) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(bodySeconds);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] chunk = new byte[16_384];
        for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
            if (body.size() + read > InputLimits.FILE_BYTES) {
                throw InputLimits.tooLarge(InputLimits.FILE_BYTES, subject);
            }
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("it took longer than the limit of " + bodySeconds + " s");
            }
            body.write(chunk, 0, read);
        }
        return body.toByteArray();
    }
}
