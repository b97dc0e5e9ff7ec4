package dev.parley.provider.internal.http;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.LimitExceeded;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import okhttp3.ConnectionPool;
import okhttp3.ConnectionSpec;
import okhttp3.OkHttpClient;
import okhttp3.RequestBody;

/**
 * Sends requests with no redirect, no retry, a time limit and a bound on the answer.
 *
 * <p>A kept connection that the server has closed meanwhile cannot be told from a request that it dropped. So only a
 * request that changes nothing goes over a kept connection, and is sent again if that proves dead (RFC 9110 section
 * 9.2.2). Any other gets a new connection, and is never sent twice.
 */
public final class Sender implements AutoCloseable {
    private static final Set<String> SAFE = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> BODILESS = Set.of("GET", "HEAD");
    private static final Set<String> WITH_BODY = Set.of("POST", "PUT", "PATCH", "PROPPATCH", "REPORT", "QUERY");

    private final Duration timeout;
    private final Map<Boolean, Clients> byEncryption = new ConcurrentHashMap<>();

    private record Clients(OkHttpClient keeping, OkHttpClient fresh) {}

    public Sender(Duration timeout) {
        this.timeout = timeout;
    }

    /**
     * Sends a request to the address's host.
     *
     * @throws Unreachable if there is no connection to be had
     */
    public Response send(Address address, Request request) throws NoAnswer {
        okhttp3.Request.Builder outgoing = outgoing(address, request);
        Clients clients = byEncryption.computeIfAbsent(address.isEncrypted(), this::clients);
        OkHttpClient client = SAFE.contains(request.method()) ? clients.keeping() : clients.fresh();
        boolean mayBeStale = client.connectionPool().idleConnectionCount() > 0;
        while (true) {
            Attempt attempt =
                    new Attempt(request.headers().first("Accept-Encoding").isPresent());
            try {
                client.newCall(outgoing.tag(Attempt.class, attempt).build())
                        .execute()
                        .close();
                return attempt.response();
            } catch (LimitExceeded e) {
                throw new NoAnswer(String.valueOf(e.getMessage()), e);
            } catch (IOException e) {
                if (!attempt.isConnected()) {
                    throw unreachable(address, e);
                }
                if (!mayBeStale || attempt.hasHeaders() || !isClosed(e)) {
                    throw new NoAnswer(whatCame(attempt, e), e);
                }
            }
            mayBeStale = false;
            client.connectionPool().evictAll();
        }
    }

    @Override
    public void close() {
        byEncryption
                .values()
                .forEach(clients -> clients.keeping().connectionPool().evictAll());
    }

    private Clients clients(boolean isEncrypted) {
        OkHttpClient keeping = new OkHttpClient.Builder()
                // Without TLS among them, OkHttp does not spend start-up time on loading the trust store.
                .connectionSpecs(List.of(isEncrypted ? ConnectionSpec.MODERN_TLS : ConnectionSpec.CLEARTEXT))
                .callTimeout(timeout)
                .readTimeout(Duration.ZERO)
                .writeTimeout(Duration.ZERO)
                .addNetworkInterceptor(Attempt::intercept)
                .build();
        return new Clients(
                keeping,
                keeping.newBuilder()
                        .connectionPool(new ConnectionPool(0, 1, TimeUnit.SECONDS))
                        .build());
    }

    private static okhttp3.Request.Builder outgoing(Address address, Request request) {
        if (request.hasBody() && BODILESS.contains(request.method())) {
            throw new ParleyException("Cannot send " + request + ": replay sends no body with " + request.method()
                    + ". Deprecate the fixture, or move the operation to POST.");
        }
        okhttp3.Headers.Builder headers = new okhttp3.Headers.Builder();
        try {
            request.headers().forEach(headers::addUnsafeNonAscii);
        } catch (IllegalArgumentException e) {
            throw new ParleyException(
                    "Cannot send " + request + ": one of the header names " + request.headers() + " is not valid.");
        }
        boolean hasBody = request.hasBody() || WITH_BODY.contains(request.method());
        return new okhttp3.Request.Builder()
                .url(address.urlOf(request))
                .headers(headers.removeAll("Content-Length")
                        .removeAll("Transfer-Encoding")
                        .build())
                .method(request.method(), hasBody ? RequestBody.create(request.body(), null) : null);
    }

    private static boolean isClosed(IOException e) {
        return !(e instanceof InterruptedIOException || e instanceof ProtocolException);
    }

    private String whatCame(Attempt attempt, IOException e) {
        if (e instanceof InterruptedIOException) {
            return (attempt.hasHeaders() ? "a body that had not ended after " : "none within ") + limit();
        }
        if (attempt.hasHeaders()) {
            return "a body that broke off";
        }
        return isClosed(e) ? "a closed connection" : "something that is not valid HTTP";
    }

    private Unreachable unreachable(Address address, IOException e) {
        String advice = "Start it, or check the URL.";
        String cause = "the connection was refused";
        if (e instanceof UnknownHostException) {
            cause = "the host is unknown";
        } else if (e instanceof InterruptedIOException) {
            cause = "no connection was made in time";
        } else if (e instanceof SSLException) {
            cause = "TLS failed (" + e.getMessage() + ")";
            advice = "Check that it speaks HTTPS, with a certificate that this JVM trusts.";
        } else if (!(e instanceof ConnectException)) {
            cause = String.valueOf(e.getMessage());
        }
        return new Unreachable("Cannot reach " + address + ": " + cause + ". " + advice, e);
    }

    private String limit() {
        return timeout.toMillis() % 1000 == 0 ? timeout.toSeconds() + " s" : timeout.toMillis() + " ms";
    }
}
