package dev.parley.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class HttpSenderTest {
    @Test
    void anErrorIsReturnedWithItsBody() throws IOException {
        Response response = sendTo(exchange -> {
            exchange.sendResponseHeaders(422, 0);
            exchange.getRequestBody().transferTo(exchange.getResponseBody());
            exchange.close();
        });
        assertThat(response.status() + " " + response.bodyText()).isEqualTo("422 sent");
    }

    @Test
    void aRedirectIsReturnedAndNotFollowed() throws IOException {
        Response response = sendTo(exchange -> {
            exchange.getResponseHeaders().add("Location", "/next");
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        assertThat(response.headers().first("Location")).contains("/next");
    }

    @Test
    void aBodyThatNeverEndsIsCutOffByTheTimeLimit() {
        HttpHandler slow = exchange -> {
            exchange.sendResponseHeaders(200, 0);
            for (int i = 0; i < 30; i++) {
                exchange.getResponseBody().write(' ');
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(100_000_000);
            }
            exchange.close();
        };
        assertThatThrownBy(() -> sendTo(slow)).hasMessage("it took longer than the limit of 1 s");
    }

    private static Response sendTo(HttpHandler handler) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", handler);
        server.start();
        try {
            URI uri = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
            return new HttpSender(10_000, 10_000, 1, Optional.empty())
                    .send("POST", uri, Headers.of(), "sent".getBytes(UTF_8), "It");
        } finally {
            server.stop(0);
        }
    }
}
