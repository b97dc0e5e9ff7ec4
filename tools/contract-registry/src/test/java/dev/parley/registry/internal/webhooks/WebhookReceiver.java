package dev.parley.registry.internal.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.parley.internal.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Receives webhooks on loopback. It checks signatures as the manual shows. */
final class WebhookReceiver implements AutoCloseable {
    static final String SECRET = "a secret of some length";
    /** As a status, it makes the receiver keep silent. */
    static final int SILENCE = 0;

    final List<Call> calls = new CopyOnWriteArrayList<>();
    /** The status for each call, by its number from 1. */
    volatile IntUnaryOperator status = number -> 204;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    record Call(String path, String event, String id, String timestamp, String signature, String body) {
        JsonNode json() {
            return Json.parse(body);
        }
    }

    WebhookReceiver() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::take);
        server.start();
    }

    static boolean isGenuine(String secret, String timestamp, String signature, String body)
            throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
        byte[] hash = mac.doFinal((timestamp + "." + body).getBytes(UTF_8));
        String expected = "sha256=" + HexFormat.of().formatHex(hash);
        return MessageDigest.isEqual(expected.getBytes(UTF_8), signature.getBytes(UTF_8))
                && Math.abs(Instant.now().getEpochSecond() - Long.parseLong(timestamp)) < 300;
    }

    String host() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    String url() {
        return "http://" + host() + "/hooks/hidden-path";
    }

    private void take(HttpExchange exchange) throws IOException {
        UnaryOperator<String> header = name -> exchange.getRequestHeaders().getFirst("Parley-" + name);
        calls.add(new Call(
                exchange.getRequestURI().getPath(),
                header.apply("Event"),
                header.apply("Delivery"),
                header.apply("Timestamp"),
                header.apply("Signature"),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        int answer = status.applyAsInt(calls.size());
        if (answer != SILENCE) {
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
