package dev.parley.manifest.internal.runtime;

import dev.parley.internal.http.HttpSender;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Sends a runtime check's requests, with no credentials, proxies or redirects, and a timeout for each and for all. */
final class RuntimeCheckHttpClient {
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(5);

    private final long deadline;
    private final HttpClient httpClient = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();

    /** There was no response, and the message says why. This proves nothing about the service. */
    static final class CallFailedException extends Exception {
        private static final long serialVersionUID = 1L;

        CallFailedException(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    /** A response with only the start of its body. */
    record TruncatedResponse(int status, String contentType, String allow, String body) {}

    RuntimeCheckHttpClient(Duration totalTimeout) {
        deadline = System.nanoTime() + totalTimeout.toNanos();
    }

    /** False if the host refuses the connection. Nothing is sent. */
    boolean isPortOpen(String host, int port) throws CallFailedException {
        try {
            for (InetAddress address : InetAddress.getAllByName(host)) {
                if (acceptsConnection(new InetSocketAddress(address, port))) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new CallFailedException(
                    host + ":" + port + " cannot be reached (" + HttpSender.describe(e) + ").", e);
        }
    }

    TruncatedResponse call(String method, URI address) throws CallFailedException {
        int millis = millisLeft();
        HttpRequest request = HttpRequest.newBuilder(address)
                .method(method, HttpRequest.BodyPublishers.noBody())
                .header("Accept", "*/*")
                .header("User-Agent", "parley-check-runtime")
                .build();
        CompletableFuture<HttpResponse<String>> pending =
                httpClient.sendAsync(request, head -> new TruncatingBodySubscriber());
        try {
            HttpResponse<String> response = pending.get(millis, TimeUnit.MILLISECONDS);
            return new TruncatedResponse(
                    response.statusCode(),
                    response.headers().firstValue("Content-Type").orElse(""),
                    String.join(",", response.headers().allValues("Allow")),
                    response.body());
        } catch (ExecutionException e) {
            throw new CallFailedException(
                    method + " " + address.getRawPath() + " got no HTTP response ("
                            + HttpSender.describe(Objects.requireNonNullElse(e.getCause(), e)) + ").",
                    e);
        } catch (TimeoutException e) {
            throw new CallFailedException(method + " " + address.getRawPath() + " got no response in time.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CallFailedException("The check was interrupted.", e);
        } finally {
            pending.cancel(true);
        }
    }

    private boolean acceptsConnection(InetSocketAddress address) throws IOException, CallFailedException {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(address, millisLeft());
            return true;
        } catch (ConnectException refused) {
            return false;
        }
    }

    private int millisLeft() throws CallFailedException {
        long left = Duration.ofNanos(deadline - System.nanoTime()).toMillis();
        if (left < 1) {
            throw new CallFailedException("The time ran out. Raise the option \"timeout\".", null);
        }
        return (int) Math.min(left, REQUEST_TIMEOUT.toMillis());
    }
}
