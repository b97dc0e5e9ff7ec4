package dev.parley.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** The provider that fixtures are replayed against, and a webhook receiver. Under {@code /broken}, castles have no year. */
final class CastleProviderServer implements AutoCloseable {
    /** A new castle gets 9001, so a sequence passes only if replay carries that id to its next step. */
    private static final Set<String> IDS = Set.of("1", "7", "42", "9001");

    record ReceivedWebhook(String timestamp, String signature, String body) {}

    final List<ReceivedWebhook> webhooks = new CopyOnWriteArrayList<>();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    CastleProviderServer() throws IOException {
        server.createContext("/", this::respond);
        server.start();
    }

    String host() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void respond(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        String path = exchange.getRequestURI().getPath();
        String last = path.substring(path.lastIndexOf('/') + 1);
        String castle = "{\"id\": %s, \"name\": \"Château d'If\", \"rooms\": [{\"size\": 3}]"
                + (path.startsWith("/broken") ? "}" : ", \"yearBuilt\": 1529}");
        switch (last) {
            case "hook" -> {
                Headers headers = exchange.getRequestHeaders();
                webhooks.add(new ReceivedWebhook(
                        headers.getFirst("Parley-Timestamp"), headers.getFirst("Parley-Signature"), body));
                send(exchange, 204, "", "");
            }
            case "states" -> send(exchange, 200, "application/json", "{}");
            case "logins" -> send(exchange, body.matches(".*password=(?!.*redacted).+") ? 204 : 400, "", "");
            case "plans" -> send(exchange, body.contains("keep.png") ? 200 : 400, "text/plain", "stored");
            case "castles" -> send(exchange, 201, "application/json", castle.formatted(9001));
            default -> {
                if (IDS.contains(last)) {
                    send(exchange, 200, "application/json", castle.formatted(last));
                } else {
                    send(exchange, 404, "", "");
                }
            }
        }
    }

    private static void send(HttpExchange exchange, int status, String mediaType, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        if (bytes.length > 0) {
            exchange.getResponseHeaders().set("Content-Type", mediaType);
        }
        exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }
}
