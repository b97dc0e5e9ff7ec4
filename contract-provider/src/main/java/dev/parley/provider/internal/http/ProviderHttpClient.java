package dev.parley.provider.internal.http;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.tls.ClientTls;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLHandshakeException;
import okhttp3.Connection;
import okhttp3.ConnectionPool;
import okhttp3.ConnectionSpec;
import okhttp3.OkHttpClient;
import okhttp3.RequestBody;
import org.jspecify.annotations.Nullable;

/**
 * Sends requests to a provider, with a timeout and a limit on the response size, and without redirects or retries.
 *
 * <p>A pooled connection that the server has closed looks the same as a request that the server dropped. So only safe
 * requests use a pooled connection, and they are sent again if it turns out to be closed (RFC 9110 section 9.2.2).
 * Every other request gets a new connection and is never sent twice.
 */
public final class ProviderHttpClient implements AutoCloseable {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Set<String> METHODS_WITHOUT_BODY = Set.of("GET", "HEAD");
    private static final Set<String> METHODS_WITH_BODY = Set.of("POST", "PUT", "PATCH", "PROPPATCH", "REPORT", "QUERY");

    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

    private final Duration timeout;
    private final @Nullable ClientTls tls;
    private final @Nullable ProviderReadinessCheck readiness;
    private final Map<Boolean, ClientPair> clientsByHttps = new ConcurrentHashMap<>();
    private final Set<Connection> usedConnections =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    /** Creates a client with the timeout, trust store, client certificate and waiting time from the settings. */
    public ProviderHttpClient(ProjectContext project) {
        Optional<String> seconds = project.get(Setting.TIMEOUT);
        boolean hasTls = project.get(Setting.TRUST_STORE).isPresent()
                || project.get(Setting.KEY_STORE).isPresent();
        this.timeout = seconds.isPresent() ? DurationSettings.parse(seconds.get(), "The timeout") : DEFAULT_TIMEOUT;
        this.tls = hasTls ? ClientTls.of(project, Setting.TRUST_STORE, Setting.KEY_STORE) : null;
        this.readiness = ProviderReadinessCheck.of(project);
    }

    /**
     * Returns when the provider is up, or immediately if the settings ask for no waiting.
     *
     * @throws ProviderUnreachableException if the provider did not start, during this call or an earlier one
     */
    public void awaitUp(ProviderUrl provider) {
        if (readiness != null) {
            readiness.await(provider, this);
        }
    }

    /**
     * Sends a request to the host of the address.
     *
     * @throws ProviderUnreachableException if no connection can be made
     */
    public Response send(ProviderUrl address, Request request) throws NoResponseException {
        return send(address, request, timeout);
    }

    Response send(ProviderUrl address, Request request, Duration limit) throws NoResponseException {
        okhttp3.Request.Builder outgoing = toOkHttpRequest(address, request);
        ClientPair clients = clients(address);
        OkHttpClient client = SAFE_METHODS.contains(request.method()) ? clients.pooled() : clients.unpooled();
        boolean hasAcceptEncoding = request.headers().first("Accept-Encoding").isPresent();
        while (true) {
            HttpCallAttempt attempt = new HttpCallAttempt(hasAcceptEncoding, usedConnections);
            outgoing.tag(HttpCallAttempt.class, attempt);
            try {
                okhttp3.Call call = client.newCall(outgoing.build());
                call.timeout().timeout(Math.min(limit.toMillis(), timeout.toMillis()), TimeUnit.MILLISECONDS);
                call.execute().close();
                return attempt.response();
            } catch (InputLimitException e) {
                throw new NoResponseException(String.valueOf(e.getMessage()), e);
            } catch (IOException e) {
                // With TLS 1.3, the server rejects a client certificate only after the connection seems to be open.
                if (!attempt.isConnected || e instanceof SSLHandshakeException) {
                    throw unreachable(address, e);
                }
                if (!attempt.isReused || attempt.hasReceivedHeaders || !isConnectionClosed(e)) {
                    throw new NoResponseException(describeFailure(attempt, address, e), e);
                }
            }
            client.connectionPool().evictAll();
            client = clients.unpooled();
        }
    }

    @Override
    public void close() {
        clientsByHttps.values().forEach(pair -> pair.pooled().connectionPool().evictAll());
    }

    /** Builds the client for an address before the first request, because that is slow in a new JVM. */
    public void prepare(ProviderUrl address) {
        clients(address);
    }

    private ClientPair clients(ProviderUrl address) {
        return clientsByHttps.computeIfAbsent(address.isHttps(), isHttps -> ClientPair.of(isHttps, tls));
    }

    private static okhttp3.Request.Builder toOkHttpRequest(ProviderUrl address, Request request) {
        if (request.hasBody() && METHODS_WITHOUT_BODY.contains(request.method())) {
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
        headers.removeAll("Content-Length").removeAll("Transfer-Encoding");
        boolean hasBody = request.hasBody() || METHODS_WITH_BODY.contains(request.method());
        return new okhttp3.Request.Builder()
                .url(address.urlOf(request))
                .headers(headers.build())
                .method(request.method(), hasBody ? RequestBody.create(request.body(), null) : null);
    }

    private static boolean isConnectionClosed(IOException e) {
        return !(e instanceof InterruptedIOException || e instanceof ProtocolException);
    }

    private String describeFailure(HttpCallAttempt attempt, ProviderUrl address, IOException e) {
        if (e instanceof InterruptedIOException) {
            return (attempt.hasReceivedHeaders ? "a body that had not ended after " : "none within ")
                    + DurationSettings.format(timeout);
        }
        if (attempt.hasReceivedHeaders) {
            return "a truncated body";
        }
        if (isConnectionClosed(e) && address.isHttps()) {
            return "a closed connection, as when a client certificate (" + Setting.KEY_STORE
                    + ") is missing or refused";
        }
        return isConnectionClosed(e) ? "a closed connection" : "something that is not valid HTTP";
    }

    private ProviderUnreachableException unreachable(ProviderUrl address, IOException e) {
        String advice = "Start it, or check the URL.";
        String cause = "the connection was refused";
        if (e instanceof UnknownHostException) {
            cause = "the host is unknown";
        } else if (e instanceof InterruptedIOException) {
            cause = "no connection was made in time";
        } else if (e instanceof SSLException) {
            cause = "TLS failed (" + e.getMessage() + ")";
            advice = "Check that it speaks HTTPS, that this JVM or " + Setting.TRUST_STORE
                    + " trusts its certificate, and whether it needs one from " + Setting.KEY_STORE + ".";
        } else if (!(e instanceof ConnectException)) {
            cause = String.valueOf(e.getMessage());
        }
        return new ProviderUnreachableException("Cannot reach " + address + ": " + cause + ". " + advice, e);
    }

    /** Two HTTP clients: one that reuses connections and one that never does. */
    private record ClientPair(OkHttpClient pooled, OkHttpClient unpooled) {
        private static final int MAX_IDLE_CONNECTIONS = 64;

        static ClientPair of(boolean isHttps, @Nullable ClientTls tls) {
            OkHttpClient.Builder builder = new OkHttpClient.Builder()
                    // Without a TLS spec, OkHttp does not load the trust store, which saves start-up time.
                    .connectionSpecs(List.of(isHttps ? ConnectionSpec.MODERN_TLS : ConnectionSpec.CLEARTEXT))
                    .connectionPool(new ConnectionPool(MAX_IDLE_CONNECTIONS, 5, TimeUnit.MINUTES))
                    .readTimeout(Duration.ZERO)
                    .writeTimeout(Duration.ZERO)
                    .addNetworkInterceptor(HttpCallAttempt::intercept);
            if (isHttps && tls != null) {
                builder.sslSocketFactory(tls.context().getSocketFactory(), tls.trust());
            }
            OkHttpClient pooled = builder.build();
            ConnectionPool none = new ConnectionPool(0, 1, TimeUnit.SECONDS);
            return new ClientPair(
                    pooled, pooled.newBuilder().connectionPool(none).build());
        }
    }
}
