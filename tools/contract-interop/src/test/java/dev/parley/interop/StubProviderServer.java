package dev.parley.interop;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A provider on loopback that returns the response that a test sets, and records its requests. */
final class StubProviderServer implements AutoCloseable {
    final List<Request> requests = new CopyOnWriteArrayList<>();
    final List<JsonNode> states = new CopyOnWriteArrayList<>();
    volatile Response response = Response.of(200);
    volatile String stateValues = "{}";
    private final HttpServer server;

    StubProviderServer() {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            Headers headers = Headers.of();
            for (Map.Entry<String, List<String>> header :
                    exchange.getRequestHeaders().entrySet()) {
                headers = headers.plus(header.getKey(), String.join(", ", header.getValue()));
            }
            requests.add(Request.of(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI().toString(),
                    headers,
                    exchange.getRequestBody().readAllBytes()));
            send(exchange, response);
        });
        server.createContext("/states", exchange -> {
            states.add(Json.parse(exchange.getRequestBody().readAllBytes()));
            send(exchange, Response.of(200).withBody("application/json", stateValues));
        });
        server.start();
    }

    int port() {
        return server.getAddress().getPort();
    }

    String url() {
        return "http://localhost:" + port();
    }

    private static void send(HttpExchange exchange, Response response) throws IOException {
        response.headers().forEach(exchange.getResponseHeaders()::add);
        exchange.sendResponseHeaders(response.status(), response.hasBody() ? response.body().length : -1);
        exchange.getResponseBody().write(response.body());
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
