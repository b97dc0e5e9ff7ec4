package dev.parley.junit5;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CtrFileTest {
    static class Consumer {
        @ContractMock(provider = "wells", spec = "wells.ctr.yaml")
        ApiMock wells;

        private String get(String id) throws IOException {
            try (InputStream in =
                    URI.create(wells.url() + "/api/wells/" + id).toURL().openStream()) {
                return new String(in.readAllBytes(), UTF_8);
            }
        }

        @Test
        void keepsTheContract() throws IOException {
            wells.on("get_well").respond(200, Map.of("depth", 12));

            assertThat(get("7")).isEqualTo("{\"depth\":12}");
        }

        @Test
        void breaksIt() throws IOException {
            get("deep");
        }
    }

    @Test
    void aMockOfACtrFileRecordsAndGivesTheFilesOwnLine(@TempDir Path store) throws IOException {
        EngineRun run = EngineRun.of(store, Consumer.class);

        assertThat(run.failure()).hasMessageContaining("wells.ctr.yaml:10");
        assertThat(EngineRun.fixtures(store))
                .map(fixture -> fixture.path("operation").asText())
                .containsExactly("get_well");
    }
}
