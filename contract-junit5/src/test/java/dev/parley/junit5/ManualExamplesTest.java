package dev.parley.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of {@code docs/guides/consumer-tests.md}. */
class ManualExamplesTest {
    @TempDir
    Path store;

    static class TowerClientTest {
        @ContractMock(provider = "tower-service", spec = "towers.yaml")
        ApiMock towers;

        @Test
        void showsTheName() {
            towers.given("tower exists", Map.of("id", 7));
            towers.on("getTower").respond(200, Map.of("name", "Belfry"));

            assertThat(new TowerClient(towers.url()).get(7).body()).contains("Belfry");
        }
    }

    static class Stubs {
        @Test
        void test(@Towers ApiMock towers) {
            towers.on("getTower").respond(404).thenRespond(200, Map.of("name", "Keep"));
            towers.on("getTower").when("id", 1).respondWithExample("leaning");
            towers.on("buildTower")
                    .whenBody(Map.of("name", "Spire"))
                    .respond(201, "{\"name\": \"Spire\"}")
                    .header("Location", "/towers/9")
                    .exactly("name");

            TowerClient client = new TowerClient(towers.url());
            assertThat(client.get(1).body()).contains("Pisa");
            assertThat(client.get(2).statusCode()).isEqualTo(404);
            assertThat(client.get(2).body()).contains("Keep");
            assertThat(client.build("\"Spire\"").headers().firstValue("Location"))
                    .contains("/towers/9");
        }
    }

    static class Switches {
        @Test
        void test(
                @ContractMock(
                                provider = "tower-service",
                                spec = "towers.yaml",
                                validateRequests = false,
                                validateResponses = false,
                                minimal = true)
                        ApiMock towers) {
            towers.on("buildTower").respond(201, Map.of("name", 7));

            assertThat(new TowerClient(towers.url()).get("tall").body())
                    .contains("name")
                    .doesNotContain("Pisa", "reference");
            assertThat(new TowerClient(towers.url()).build("\"Spire\"").body()).contains("\"name\":7");
        }
    }

    @Test
    void theExamplesPass() {
        EngineRun.of(store, TowerClientTest.class, Stubs.class, Switches.class).passed(3);
    }

    @Test
    void theBuilderRecordsWithoutTheExtension() throws IOException {
        try (ApiMock towers = ApiMock.builder("tower-service")
                .spec("towers.yaml")
                .setting("parley.store", store.toString())
                .start()) {
            assertThat(new TowerClient(towers.url()).get(7).statusCode()).isEqualTo(200);
            towers.finish("reads a tower");
        }

        assertThat(EngineRun.fixtures(store)).hasSize(1);
    }
}
