package dev.parley.provider.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.RawServer;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProviderHttpClientTest {
    private final RawServer server = new RawServer();
    private final ProviderHttpClient client = clientWithTimeout("20");

    @AfterEach
    void stop() throws IOException {
        client.close();
        server.close();
    }

    private Response send(String method, String target) throws NoResponseException {
        return client.send(ProviderUrl.of(server.url()), Request.of(method, target));
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308, 401, 407, 408, 421, 429, 503})
    void aResponseThatInvitesAnotherRequestGetsNone(int status) throws Exception {
        server.responds(
                request -> Response.of(status).withHeader("Location", "/other").withHeader("Retry-After", "0"));

        assertThat(send("GET", "/a").status()).isEqualTo(status);
        assertThat(send("POST", "/a").status()).isEqualTo(status);
        assertThat(server.lines()).containsExactly("GET /a", "POST /a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "PATCH", "DELETE"})
    void aDroppedRequestThatMayHaveChangedSomethingIsNeverSentAgain(String method) throws Exception {
        send("GET", "/warm");
        send(method, "/warm");
        server.follows((request, out) -> out.close());

        assertThatThrownBy(() -> send(method, "/a"))
                .isInstanceOf(NoResponseException.class)
                .hasMessage("a closed connection");
        assertThat(server.lines()).containsOnlyOnce(method + " /a");
    }

    @Test
    void aGetThatIsDroppedOnANewConnectionIsNotSentAgain() {
        server.follows((request, out) -> out.close());

        assertThatThrownBy(() -> send("GET", "/a")).isInstanceOf(NoResponseException.class);
        assertThat(server.requests).hasSize(1);
    }

    @Test
    void aGetThatIsAlwaysDroppedFailsThoughItsConnectionWasAKeptOne() throws Exception {
        send("GET", "/warm");
        server.follows((request, out) -> out.close());

        assertThatThrownBy(() -> send("GET", "/a")).isInstanceOf(NoResponseException.class);
    }

    @Test
    void aServerThatSilentlyClosesEachConnectionRaisesNoAlarmAndSeesEachRequestOnce() throws Exception {
        server.follows((request, out) -> {
            out.write(RawServer.serialize(Response.of(204)));
            out.close();
        });
        for (int i = 0; i < 60; i++) {
            assertThat(send(i % 3 == 0 ? "POST" : "GET", "/" + i).status()).isEqualTo(204);
        }
        assertThat(server.lines()).hasSize(60).doesNotHaveDuplicates();
    }

    @Test
    void readsShareOneConnection() throws Exception {
        server.responds(request -> RawServer.json(200, "{}"));
        for (int i = 0; i < 5; i++) {
            send("GET", "/a");
        }
        assertThat(server.connections).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/a%2Fb",
                "//a//b/",
                "/a;v=1,2",
                "/.a/..b/...",
                "/a?q=a+b%20c&q=%2B&flag",
                "/a?f[x]=1|2",
                "/%E2%82%AC",
                "/a?p=/../"
            })
    void aTargetArrivesAsItWasRecorded(String target) throws Exception {
        send("GET", target);
        assertThat(server.lines()).containsExactly("GET " + target);
    }

    @Test
    void charactersThatAUrlParserWouldActOnAreEncoded() throws Exception {
        send("GET", "/a\\b\tc#d?e=#f");
        assertThat(server.lines()).containsExactly("GET /a%5Cb%09c%23d?e=%23f");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/castles/..", "/castles/./a", "/castles/%2E%2e/a", "castles"})
    void aPathThatWouldLeadElsewhereIsNotSent(String target) {
        assertThatThrownBy(() -> send("DELETE", target))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("another resource");
        assertThat(server.requests).isEmpty();
    }

    @Test
    void theBodyAndItsTypeArriveUnchangedAndNoCompressionIsAskedFor() throws Exception {
        Request request =
                Request.of("PUT", "/a").withBody("text/plain", "\u00e9").withHeader("Content-Length", "99");
        client.send(ProviderUrl.of(server.url()), request);

        Request arrived = server.requests.get(0);
        assertThat(arrived.body()).isEqualTo(request.body());
        assertThat(arrived.headers().all("Content-Type")).containsExactly("text/plain");
        assertThat(arrived.headers().all("Accept-Encoding")).isEmpty();
    }

    @Test
    void aServerThatHangsRunsIntoTheTimeLimit() {
        server.follows((request, out) -> Thread.sleep(60_000));
        try (ProviderHttpClient hasty = clientWithTimeout("0.7")) {
            assertThatThrownBy(() -> hasty.send(ProviderUrl.of(server.url()), Request.of("GET", "/")))
                    .isInstanceOf(NoResponseException.class)
                    .hasMessage("none within 700 ms");
        }
    }

    @Test
    void aServerThatDripsRunsIntoTheTimeLimit() {
        server.follows((request, out) -> {
            out.write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
            while (true) {
                out.write(' ');
                Thread.sleep(20);
            }
        });
        try (ProviderHttpClient hasty = clientWithTimeout("0.7")) {
            assertThatThrownBy(() -> hasty.send(ProviderUrl.of(server.url()), Request.of("GET", "/")))
                    .hasMessage("a body that had not ended after 700 ms");
        }
    }

    @Test
    void aServerThatNeverStopsSendingRunsIntoTheSizeLimit() {
        server.follows((request, out) -> {
            out.write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
            while (true) {
                out.write(new byte[1 << 16]);
            }
        });
        assertThatThrownBy(() -> send("GET", "/"))
                .isInstanceOf(NoResponseException.class)
                .hasMessageContaining("limit of 32 MB");
    }

    @ParameterizedTest
    @CsvSource({"HTTP/1.1 200 OK|Content-Length: 9||{}, a truncated body", "hello|, something that is not valid HTTP"})
    void aBrokenResponseIsNamed(String response, String message) {
        server.follows((request, out) -> {
            out.write(response.replace("|", "\r\n").getBytes(UTF_8));
            out.close();
        });
        assertThatThrownBy(() -> send("GET", "/"))
                .isInstanceOf(NoResponseException.class)
                .hasMessage(message);
    }

    @Test
    void aServerThatHasStoppedIsUnreachable() throws Exception {
        server.close();
        assertThatThrownBy(() -> send("GET", "/"))
                .isInstanceOf(ProviderUnreachableException.class)
                .hasMessageContaining(server.url() + ": the connection was refused");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost:8080/hunter2",
                "http://me:hunter2@localhost",
                "http://localhost?key=hunter2",
                "ftp://hunter2",
                ""
            })
    void aBadUrlIsRefusedAndNotShown(String url) {
        assertThatThrownBy(() -> ProviderUrl.ofProvider(url))
                .isInstanceOf(ParleyException.class)
                .hasMessageNotContaining("hunter2");
    }

    private static ProviderHttpClient clientWithTimeout(String seconds) {
        return new ProviderHttpClient(ProjectContext.ofProcess().with(Setting.TIMEOUT, seconds));
    }
}
