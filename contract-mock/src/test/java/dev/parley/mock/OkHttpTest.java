package dev.parley.mock;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.mock.okhttp.MockInterceptor;
import dev.parley.mock.okhttp.RecordingInterceptor;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.Buffer;
import okio.BufferedSink;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OkHttpTest extends CastleMockTest {
    private static final OkHttpClient PLAIN = new OkHttpClient();

    /** Plays the real service. */
    private ApiMock service;

    @BeforeEach
    void startService() {
        service = builder().validateRequests(false).validateResponses(false).start();
    }

    @AfterEach
    void stopService() {
        service.reset();
        service.close();
    }

    @Test
    void theMockAnswersChecksAndRecordsWithoutASocket() throws IOException {
        OkHttpClient client = with(MockInterceptor.of(castles));
        castles.on("createCastle").whenBody(Map.of("name", "Eltz")).respond(201, Map.of("yearBuilt", 1157));

        assertThat(text(client, create(service.url() + "/v1", "{\"name\": \"Eltz\"}")))
                .contains("1157");
        assertThat(service.exchanges()).isEmpty();
        castles.finish("creates");
        assertThat(recorded()).hasSize(1);

        assertThat(text(client, create(service.url(), "{\"name\": 7}"))).contains("violations");
        assertThatThrownBy(() -> castles.finish("creates badly")).hasMessageContaining("$.name");
    }

    @Test
    void faultsStrikeWithoutASocketAsTheyWouldOnOne() throws IOException {
        OkHttpClient client = with(MockInterceptor.of(castles))
                .newBuilder()
                .readTimeout(ofMillis(50))
                .build();
        Request featured = to(service.url() + "/featured");
        Map<MockFault, Class<? extends IOException>> failures = Map.of(
                MockFault.delay(Duration.ofHours(1)),
                SocketTimeoutException.class,
                MockFault.drip(Duration.ofHours(1)),
                SocketTimeoutException.class,
                MockFault.dropConnection(),
                IOException.class,
                MockFault.truncateBody(),
                IOException.class);

        failures.forEach((fault, thrown) -> {
            castles.inject(fault.times(1));
            assertThatThrownBy(() -> text(client, featured)).isInstanceOf(thrown);
        });
        castles.inject(MockFault.drip(ofMillis(20)));
        assertThat(text(client, featured)).isEqualTo(text(PLAIN, featured));

        castles.inject(MockFault.delay(Duration.ofHours(1)));
        assertThatThrownBy(() -> text(
                        client.newBuilder()
                                .readTimeout(Duration.ZERO)
                                .callTimeout(ofMillis(30))
                                .build(),
                        featured))
                .hasMessage("timeout");
    }

    @Test
    void realTrafficIsRecordedWithoutItsSecretsAndBothBodiesStayReadable() throws IOException {
        service.on("createCastle").respond(201, Map.of("motto", "Really"));
        castles.given("room to build").on("createCastle").reads("motto");

        assertThat(text(with(RecordingInterceptor.of(castles)), create(service.url(), "{\"name\": \"Eltz\"}")))
                .contains("Really");
        assertThat(service.exchanges().get(0).request().bodyText()).contains("Eltz");
        castles.finish("creates");

        Fixture fixture = recorded().get(0);
        assertThat(fixture.states()).extracting(Fixture.State::name).containsExactly("room to build");
        assertThat(fixture.expects()).containsOnlyKeys("$.motto");
        assertThat(Json.compact(((StoredFixture) fixture).document()))
                .contains("Really", "Eltz")
                .doesNotContain("s3cret");
    }

    @Test
    void realTrafficThatBreaksTheSpecReachesTheClientAndFailsTheTest() throws IOException {
        OkHttpClient client = with(RecordingInterceptor.of(castles));
        service.on("getCastle").respond(200, Map.of("yearBuilt", "old"));

        assertThat(text(client, to(service.url() + "/castles/1"))).contains("\"old\"");
        assertThat(text(client, to(service.url() + "/castles?limit=many"))).startsWith("[");
        assertThatThrownBy(() -> castles.finish("reads"))
                .hasMessageContainingAll("from the real service", "$.yearBuilt", "limit");
        assertThat(recorded()).isEmpty();
    }

    @Test
    void aRealServerErrorIsNotRecorded() throws IOException {
        service.on("listCastles").respond(503);
        text(with(RecordingInterceptor.of(castles)), to(service.url() + "/castles"));
        castles.finish("lists");

        assertThat(recorded()).isEmpty();
    }

    @Test
    void onlyTheChosenPathsAreWatched() throws IOException {
        OkHttpClient client = with(RecordingInterceptor.of(castles)
                .basePath("/v1/")
                .include("/castles/**", "/f*")
                .exclude("/*/secret"));
        for (String path : List.of(
                "/v1/castles?limit=1",
                "/v1/castles/1",
                "/v1/castles/secret",
                "/v1/featured",
                "/v1/plan",
                "/v1/castlesque",
                "/castles/2")) {
            text(client, to(service.url() + path));
        }

        assertThat(service.exchanges()).hasSize(7);
        assertThat(castles.exchanges())
                .extracting(exchange -> exchange.request().target())
                .containsExactly("/castles?limit=1", "/castles/1", "/featured");
        assertThatThrownBy(() -> RecordingInterceptor.of(castles).include("castles"))
                .hasMessageContaining("slash");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/castles/{id}", "/castles/{other}", "/castles/1", "/*/{id}", "/**", "/c**1", "/castles/**"})
    void anIncludeThatFitsTurnsCheckingOn(String pattern) throws IOException {
        service.on("getCastle").respond(200, Map.of("yearBuilt", "old"));
        text(with(RecordingInterceptor.of(castles).include(pattern)), to(service.url() + "/castles/1"));

        assertThatThrownBy(() -> castles.finish("reads")).hasMessageContaining("$.yearBuilt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/castle/**", "/Castles", "/castles/", "/castles/{id}/rooms", "/api/castles/**", "/*/*/*/*"})
    void anIncludeThatFitsNoOperationIsRefusedAtItsLine(String pattern) {
        assertThatThrownBy(() -> RecordingInterceptor.of(castles).include("/v1/plan", pattern))
                .hasMessageContaining(pattern + "\") matches no operation");
    }

    @ParameterizedTest
    @CsvSource({"/api, /**, /castles/1", "/api, /**, /apis/castles/1", "/, /castles/**, /v1/castles/1"})
    void aWrongPrefixThatLeftAllUncheckedFailsTheTest(String base, String include, String path) throws IOException {
        text(with(RecordingInterceptor.of(castles).basePath(base).include(include)), to(service.url() + path));

        assertThatThrownBy(() -> castles.finish("reads"))
                .hasMessageContainingAll("checked none", "GET /castles/{id}", "basePath");
    }

    @Test
    void aTestThatCallsOnlyOtherPathsPassesWithAWarningUnlessTheyAreExcluded() throws IOException {
        OkHttpClient client =
                with(RecordingInterceptor.of(castles).include("/castles/**").exclude("/castles/{id}"));

        text(client, to(service.url() + "/castles/1"));
        assertThat(SetupMistakeTest.printedBy(() -> castles.finish("is excluded")))
                .isEmpty();
        text(client, to(service.url() + "/featured"));
        assertThat(SetupMistakeTest.printedBy(() -> castles.finish("is elsewhere")))
                .contains("checked none");
    }

    private static OkHttpClient with(Interceptor interceptor) {
        return PLAIN.newBuilder().addInterceptor(interceptor).build();
    }

    private static Request to(String url) {
        return new Request.Builder().url(url).build();
    }

    /** Its body can be written only once. */
    private static Request create(String url, String json) {
        Buffer once = new Buffer().writeUtf8(json);
        return new Request.Builder()
                .url(url + "/castles")
                .header("Authorization", "Bearer s3cret")
                .post(new RequestBody() {
                    @Override
                    public MediaType contentType() {
                        return MediaType.get("application/json");
                    }

                    @Override
                    public void writeTo(BufferedSink sink) throws IOException {
                        sink.writeAll(once);
                    }
                })
                .build();
    }

    private static String text(OkHttpClient client, Request request) throws IOException {
        try (Response response = client.newCall(request).execute()) {
            return response.body().string();
        }
    }
}
