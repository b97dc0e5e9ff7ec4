package dev.parley.junit5;

import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Request;
import dev.parley.mock.ApiMock;
import dev.parley.mock.MockFault;
import dev.parley.mock.okhttp.MockInterceptor;
import dev.parley.mock.okhttp.RecordingInterceptor;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of {@code docs/guides/expectations.md}, {@code consumer-tests.md} and {@code migrating.md}. */
class GuideExamplesTest {
    record Tower(int id, String name) {}

    static class Examples {
        @Towers
        ApiMock towers;

        @Test
        void reads() {
            towers.on("getTower").reads("name", "orderedAt");
            towers.on("buildTower").reads(Tower.class);

            assertThat(new TowerClient(towers.url()).get(7).body()).contains("orderedAt");
            new TowerClient(towers.url()).build("\"Spire\"");
        }

        @Test
        void faults() {
            towers.on("getTower").inject(MockFault.status(503).times(2)).respond(200, Map.of("name", "Keep"));
            towers.inject(MockFault.delay(Duration.ofMillis(10), Duration.ofMillis(30)));

            assertThat(Stream.generate(
                                    () -> new TowerClient(towers.url()).get(7).statusCode())
                            .limit(3))
                    .containsExactly(503, 503, 200);
        }

        @Test
        void https() throws Exception {
            HttpClient client = HttpClient.newBuilder()
                    .sslContext(towers.https().sslContext())
                    .build();
            URI tower = URI.create(towers.https().url() + "/towers/7");

            assertThat(client.send(HttpRequest.newBuilder(tower).build(), BodyHandlers.ofString())
                            .statusCode())
                    .isEqualTo(200);
        }

        @Test
        void interceptors(@ContractMock(provider = "real", spec = "towers.yaml") ApiMock real) throws IOException {
            OkHttpClient offline = new OkHttpClient.Builder()
                    .addInterceptor(MockInterceptor.of(towers))
                    .build();
            OkHttpClient watched = new OkHttpClient.Builder()
                    .addInterceptor(RecordingInterceptor.of(towers)
                            .include("/towers/**")
                            .exclude("/towers/health"))
                    .build();

            for (OkHttpClient client : List.of(offline, watched)) {
                client.newCall(new okhttp3.Request.Builder()
                                .url(real.url() + "/towers/7")
                                .build())
                        .execute()
                        .close();
            }
            assertThat(towers.exchanges()).hasSize(2);
            assertThat(real.exchanges()).hasSize(1);
        }
    }

    static class SharedSetUp {
        @Towers
        static ApiMock towers;

        @BeforeAll
        static void signIn() {
            towers.wireMock().stubFor(post("/oauth/token").willReturn(okJson("{\"access_token\": \"any\"}")));
            towers.on("getTower").inject(MockFault.status(500).times(1));
        }

        @RepeatedTest(2)
        void eachTestStartsFromTheClasssStubsAndFaults() {
            assertThat(towers.answer(Request.of("POST", "/oauth/token")).bodyText())
                    .contains("any");
            towers.wireMock().verify(1, postRequestedFor(urlEqualTo("/oauth/token")));
            assertThat(Stream.generate(
                                    () -> new TowerClient(towers.url()).get(7).statusCode())
                            .limit(2))
                    .containsExactly(500, 200);
        }
    }

    @Test
    void theExamplesPassAndTheProbeSparesARealService(@TempDir Path store) {
        EngineRun run = EngineRun.of(store, Map.of("parley.probe", "true"), Examples.class, SharedSetUp.class)
                .passed(6);

        assertThat(run.output()).contains("interceptors calls a real service");
    }
}
