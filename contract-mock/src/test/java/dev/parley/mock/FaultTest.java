package dev.parley.mock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.mock.internal.ApiMockImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault, through the JDK's client. Only lower bounds on time are asserted, which no slow machine can miss. */
class FaultTest extends CastleMockTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    @Test
    void aDelayHoldsTheAnswerBack() throws Exception {
        castles.on("getCastle").inject(MockFault.delay(ofMillis(150))).respond(200, Map.of("name", "Eltz"));
        long start = System.nanoTime();

        assertThat(fetch("/castles/1").body()).contains("Eltz");
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(ofMillis(150));
    }

    @Test
    void aLongDelayTimesTheClientOutAndHoldsNoThread() throws Exception {
        castles.on("getCastle").inject(MockFault.delay(Duration.ofMinutes(5)));
        List<Socket> waiting = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            waiting.add(new Socket(InetAddress.getLoopbackAddress(), castles.port()));
            waiting.get(i).getOutputStream().write("GET /castles/1 HTTP/1.1\r\nHost: mock\r\n\r\n".getBytes(UTF_8));
        }

        assertThatThrownBy(() ->
                        CLIENT.send(request("/castles/1").timeout(ofMillis(100)).build(), BodyHandlers.ofString()))
                .isInstanceOf(HttpTimeoutException.class);
        assertThat(get("/featured").status()).isEqualTo(200);
        for (Socket socket : waiting) {
            socket.close();
        }
    }

    @Test
    void aRandomDelayKeepsToItsRangeAndIsTheSameOnEachRun() {
        Supplier<List<Duration>> delays = () -> {
            castles.reset();
            castles.inject(MockFault.delay(ofMillis(20), ofMillis(40)));
            return Stream.generate(() -> ((ApiMockImpl) castles)
                            .respond(Request.of("GET", "/featured"))
                            .mode()
                            .delay())
                    .limit(20)
                    .toList();
        };

        assertThat(delays.get())
                .doesNotHaveDuplicates()
                .isEqualTo(delays.get())
                .allSatisfy(delay -> assertThat(delay).isBetween(ofMillis(20), ofMillis(40)));
        long start = System.nanoTime();
        assertThat(get("/featured").status()).isEqualTo(200);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(ofMillis(20));
    }

    @Test
    void anErrorHasTheSpecsBodyIfThereIsOneAndElseAProblem() throws Exception {
        castles.on("getCastle")
                .inject(MockFault.status(404).times(1))
                .inject(MockFault.status(429).header("Retry-After", "3"));

        assertThat(fetch("/castles/1").body()).contains("It was razed");
        HttpResponse<String> undeclared = fetch("/castles/1");
        assertThat(undeclared.statusCode()).isEqualTo(429);
        assertThat(undeclared.headers().firstValue("Retry-After")).contains("3");
        assertThat(undeclared.headers().firstValue("Content-Type")).contains("application/problem+json");
    }

    @Test
    void aDroppedConnectionGivesNoByte() {
        castles.inject(MockFault.dropConnection());

        assertThatThrownBy(() -> fetch("/castles/1")).isInstanceOf(IOException.class);
        assertThat(get("/castles/1").status()).isZero();
        assertThatThrownBy(() -> castles.answer(Request.of("GET", "/featured")))
                .isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void aTruncatedBodyIsHalfOfWhatItsHeaderPromises() {
        int whole = get("/featured").body().length;
        castles.inject(MockFault.truncateBody());

        assertThatThrownBy(() -> fetch("/featured")).isInstanceOf(IOException.class);
        assertThat(get("/featured").headers().first("Content-Length")).contains("" + whole);
        assertThat(get("/featured").body()).hasSize(whole / 2);
        assertThat(send(Request.of("DELETE", "/castles/1")).status()).isZero();
    }

    @Test
    void aDripSendsItsHeadersAtOnceAndItsBodyInTime() throws Exception {
        String whole = fetch("/featured").body();
        castles.on("getFeatured").inject(MockFault.drip(ofMillis(200)));
        castles.on("getCastle").inject(MockFault.drip(Duration.ofHours(1)));
        long start = System.nanoTime();

        assertThat(fetch("/featured").body()).isEqualTo(whole);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(ofMillis(200));
        HttpResponse<InputStream> slow = CLIENT.send(request("/castles/1").build(), BodyHandlers.ofInputStream());
        try (InputStream body = slow.body()) {
            assertThat(slow.statusCode()).isEqualTo(200);
            assertThat(body.available()).isZero();
        }
    }

    @Test
    void failsSoOftenThenSucceedsAndRecordsOnlyTheSuccess() throws Exception {
        castles.on("getCastle")
                .inject(MockFault.status(503).times(2))
                .respond(200, Map.of("name", "Eltz"))
                .thenRespond(404);

        assertThat(Stream.generate(() -> get("/castles/1").status()).limit(4)).containsExactly(503, 503, 200, 404);
        castles.finish("retries");
        assertThat(recorded())
                .extracting(fixture -> fixture.response().status())
                .containsExactlyInAnyOrder(200, 404);
    }

    static Stream<MockFault> everyFault() {
        return Stream.of(
                MockFault.delay(ofMillis(1)),
                MockFault.delay(Duration.ZERO),
                MockFault.status(404),
                MockFault.status(500),
                MockFault.dropConnection(),
                MockFault.truncateBody(),
                MockFault.drip(ofMillis(1)));
    }

    @ParameterizedTest
    @MethodSource("everyFault")
    void noFaultRecordsOrOutlivesItsTest(MockFault fault) {
        castles.inject(fault);
        get("/castles/1");
        castles.finish("suffers");

        assertThat(recorded()).isEmpty();
        assertThat(get("/castles/1").status()).isEqualTo(200);
        castles.finish("is spared");
        assertThat(recorded()).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("everyFault")
    void noFaultHidesARequestThatBreaksTheSpec(MockFault fault) {
        castles.inject(fault);

        assertThat(get("/castles?limit=many").status()).isEqualTo(400);
        assertThatThrownBy(() -> castles.finish("asks badly")).hasMessageContaining("limit");
    }

    @Test
    void aRateStrikesAboutItsShareOfTheMatchingRequests() {
        castles.on("getCastle").when("id", 1).inject(MockFault.status(500).rate(0.25));

        assertThat(Stream.generate(() -> castles.answer(Request.of("GET", "/castles/1")))
                        .limit(400)
                        .filter(answer -> answer.status() == 500))
                .hasSizeBetween(70, 130);
        assertThat(Stream.generate(() ->
                                castles.answer(Request.of("GET", "/castles/2")).status())
                        .limit(20))
                .containsOnly(200);
    }

    @Test
    void aFaultThatStruckTooSeldomFailsItsTest() {
        castles.on("getCastle").inject(MockFault.status(503).times(3));
        get("/castles/1");

        assertThatThrownBy(() -> castles.finish("gives up"))
                .hasMessageContainingAll("FaultTest.java", "status 503, which was triggered only 1 of 3 times");
    }

    static Stream<ThrowingCallable> outOfRange() {
        MockFault drop = MockFault.dropConnection();
        return Stream.of(
                () -> MockFault.delay(ofMillis(-1)),
                () -> MockFault.delay(ofMillis(2), ofMillis(1)),
                () -> MockFault.drip(Duration.ofDays(999_999)),
                () -> MockFault.status(399),
                () -> MockFault.status(600),
                () -> drop.times(0),
                () -> drop.rate(1.1),
                () -> drop.rate(Double.NaN),
                () -> drop.header("A", "b"),
                () -> MockFault.status(500).header("A", "b\r\nC: d"));
    }

    @ParameterizedTest
    @MethodSource("outOfRange")
    void aSettingOutOfRangeIsRefusedAtItsLine(ThrowingCallable setting) {
        assertThatThrownBy(setting).isInstanceOf(ParleyException.class);
    }

    @Test
    void anUnusedFaultOnTheWholeMockFailsItsTestUnlessItIsLeftToChance() {
        get("/castles/1");
        castles.inject(MockFault.status(503));
        assertThatThrownBy(() -> castles.finish("is late"))
                .hasMessageContaining("status 503, which was never triggered");

        castles.inject(MockFault.status(503).times(2));
        get("/castles/1");
        assertThatThrownBy(() -> castles.finish("gives up")).hasMessageContaining("was triggered only 1 of 2 times");

        castles.inject(MockFault.status(503).rate(0.5));
        castles.finish("is lucky");
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(castles.url() + path));
    }

    private HttpResponse<String> fetch(String path) throws IOException, InterruptedException {
        return CLIENT.send(request(path).build(), BodyHandlers.ofString());
    }
}
