package dev.parley.junit5;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.fixture.Fixtures;
import dev.parley.internal.json.Json;
import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
    @TempDir
    Path store;

    static class Consumer {
        @ContractMock(provider = "tower-service", spec = "towers.yaml", consumer = "tower-client")
        ApiMock towers;

        @Test
        void builds() {
            assertThat(new TowerClient(towers.url()).build("\"Keep\"").statusCode())
                    .isEqualTo(201);
        }

        @Test
        void reads() {
            towers.given("tower exists", Map.of("id", 1));
            towers.on("getTower").respond(200, Map.of("name", "Belfry"));
            assertThat(new TowerClient(towers.url()).get(1).body()).contains("Belfry");
        }
    }

    @Test
    void aPassingRunRecordsDraftsAndSaysSoOnce() throws IOException {
        EngineRun run = EngineRun.of(store, Consumer.class).passed(2);

        assertThat(run.output().lines()).singleElement().asString().contains("2 new drafts", "parley fixtures review");
        assertThat(EngineRun.fixtures(store)).hasSize(2).allSatisfy(fixture -> {
            assertThat(fixture.get("status").asText()).isEqualTo("draft");
            assertThat(fixture.get("consumer").asText()).isEqualTo("tower-client");
        });
        assertThat(Json.compact(EngineRun.fixtures(store).get(1))).contains("tower exists", "Consumer.reads");
        assertThat(Json.compact(EngineRun.fixtures(store).get(1).get("expects")))
                .contains("name");
    }

    @Test
    void aSecondRunChangesNoByteAndNoSecretIsKept() throws IOException {
        EngineRun first = EngineRun.of(store, Consumer.class).passed(2);
        Map<Path, String> files = EngineRun.files(store);

        assertThat(EngineRun.of(store, Consumer.class).passed(2).output()).isEmpty();
        assertThat(EngineRun.files(store)).isNotEmpty().isEqualTo(files);
        assertThat(files + first.output()).doesNotContain(TowerClient.SECRET);
    }

    @Test
    void offRecordsNothing() {
        EngineRun.of(store, Map.of("parley.record", "off"), Consumer.class).passed(2);

        assertThat(store).isEmptyDirectory();
    }

    @Test
    void frozenFailsUntilTheFixturesAreApprovedAndWritesNothing() throws IOException {
        Map<String, String> frozen = Map.of("parley.record", "frozen");
        assertThat(EngineRun.of(store, frozen, Consumer.class).failures())
                .hasSize(2)
                .allSatisfy(failure -> assertThat(failure).hasMessageContaining("approved"));
        assertThat(store).isEmptyDirectory();

        EngineRun.of(store, Consumer.class).passed(2);
        assertThat(EngineRun.of(store, frozen, Consumer.class).failures()).hasSize(2);
        approveAll();
        Map<Path, String> approved = EngineRun.files(store);

        EngineRun.of(store, frozen, Consumer.class).passed(2);
        EngineRun.of(store, Consumer.class).passed(2);
        assertThat(EngineRun.files(store)).isEqualTo(approved);
    }

    @Test
    void aStoreThatCannotBeWrittenFailsTheTest() throws IOException {
        Path file = Files.createFile(store.resolve("a-file"));

        assertThat(EngineRun.of(file, Consumer.class).failures())
                .hasSize(2)
                .allSatisfy(failure -> assertThat(failure).hasStackTraceContaining("a-file"));
    }

    private void approveAll() {
        Fixtures fixtures = Fixtures.open(store);
        fixtures.approve(fixtures.list(), "reviewer");
    }
}
