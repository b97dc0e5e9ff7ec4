package dev.parley.mock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a mock in a JVM of its own, with the smallest heap that the manual allows. */
class SmallHeapTest {

    /** Serves until its input ends, and then returns without closing the mock. */
    static final class Served {
        public static void main(String[] store) throws IOException {
            ApiMock mock = ApiMock.builder("castle-service")
                    .spec("castles.yaml")
                    .setting("parley.store", store[0])
                    .start();
            System.out.println(mock.port());
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    @Test
    void hostileBodiesAreRefusedInSilenceAndTheMockServesOnAndLetsTheJvmEnd(@TempDir Path store) throws Exception {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Served.class.getName(),
                        store.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = jvm.inputReader()) {
            int port = Integer.parseInt(output.readLine());
            Request create = Request.of("POST", "/castles").withHeader("Authorization", "Bearer x");
            byte[] tooMuch = new byte[InputLimits.BODY_BYTES + 1];
            String chunked = "POST /archive HTTP/1.1\r\nHost: mock\r\nTransfer-Encoding: chunked\r\n\r\n"
                    + Integer.toHexString(tooMuch.length) + "\r\n";

            assertRefused(RawSocketClient.send(port, create.withBody("application/json", tooMuch)), 413, "32 MB");
            assertRefused(
                    RawSocketClient.send(port, chunked.getBytes(UTF_8), tooMuch, "\r\n0\r\n\r\n".getBytes(UTF_8)),
                    413,
                    "32 MB");
            assertRefused(
                    RawSocketClient.send(
                            port,
                            create.withBody("application/json", SocketTest.gzip(300 * 1024))
                                    .withHeader("Content-Encoding", "gzip")),
                    400,
                    "32 MB");
            assertRefused(
                    RawSocketClient.send(port, create.withBody("application/json", "[".repeat(100_000))),
                    400,
                    "nested");
            assertThat(RawSocketClient.send(port, Request.of("GET", "/castles/1"))
                            .status())
                    .isEqualTo(200);

            jvm.getOutputStream().close();
            assertThat(jvm.waitFor(30, TimeUnit.SECONDS)).isTrue();
            assertThat(output.lines()).isEmpty();
        } finally {
            jvm.destroyForcibly();
        }
    }

    private static void assertRefused(Response response, int status, String cause) {
        assertThat(response.status()).isEqualTo(status);
        assertThat(response.bodyText()).contains(cause);
    }
}
