package dev.parley.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.mock.ApiMock;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of {@code docs/guides/stateful-mock.md}, and what each test starts from. */
class StatefulExamplesTest {
    @TempDir
    Path store;

    static class Examples {
        @ContractMock(provider = "tower-service", spec = "towers.yaml", stateful = true)
        ApiMock towers;

        @Test
        void findsWhatItBuilt() {
            TowerClient client = new TowerClient(towers.url());
            String location =
                    client.build("\"Spire\"").headers().firstValue("Location").orElseThrow();

            assertThat(client.get(location.replace("/towers/", "")).body()).contains("Spire");
            assertThat(client.get(7).statusCode()).isEqualTo(404);
        }

        @Test
        void findsWhatWasSeeded() {
            towers.given("tower exists", Map.of("id", 7));
            towers.seed("/towers", Map.of("id", 7, "name", "Belfry"));

            assertThat(new TowerClient(towers.url()).get(7).body()).contains("Belfry");
        }
    }

    static class OneMockForTheClass {
        @ContractMock(provider = "tower-service", spec = "towers.yaml", stateful = true)
        static ApiMock towers;

        @BeforeAll
        static void buildOne() {
            new TowerClient(towers.url()).build("\"Belfry\"");
        }

        @Test
        void one() {
            buildsTheSecond();
        }

        @Test
        void other() {
            buildsTheSecond();
        }

        private static void buildsTheSecond() {
            TowerClient client = new TowerClient(towers.url());
            assertThat(client.get(700001).body()).contains("Belfry");
            assertThat(client.build("\"Spire\"").headers().firstValue("Location"))
                    .contains("/towers/700002");
        }
    }

    @Test
    void theExamplesPassAndRecordNoSecretAndNothingTwice() {
        EngineRun.of(store, Examples.class).passed(2);
        List<Fixture> first = Fixtures.open(store).list();
        EngineRun.of(store, Examples.class).passed(2);

        assertThat(first)
                .hasSize(4)
                .allSatisfy(fixture -> assertThat(fixture.toJson()).doesNotContain(TowerClient.SECRET));
        assertThat(Fixtures.open(store).list()).isEqualTo(first);
    }

    @Test
    void eachTestStartsFromWhatBeforeAllDidAndRecordsThatToo() {
        EngineRun.of(store, OneMockForTheClass.class).passed(2);

        assertThat(Fixtures.open(store).list())
                .extracting(Fixture::operation)
                .containsExactly("buildTower", "buildTower", "getTower");
    }
}
