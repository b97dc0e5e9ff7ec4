package dev.parley.mock.internal.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.project.ProjectContext;
import dev.parley.mock.internal.MockOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReloadTest {
    private static final String SPEC =
            "{openapi: 3.0.3, info: {title: Gates, version: '1'}, paths: {/gates: {get: {responses: {'204': {description: None}}}}}}";

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLineOfAReloadSaysWhetherAStateWasLost(boolean isStateful, @TempDir Path folder) throws Exception {
        Path spec = Files.writeString(folder.resolve("gates.yaml"), SPEC);
        MockOptions options = new MockOptions("gates", ProjectContext.ofProcess());
        options.spec(spec.toString());
        options.set("parley.store", folder.resolve("store").toString());
        options.stateful = isStateful;
        BlockingQueue<String> log = new LinkedBlockingQueue<>();

        try (StandAloneMock mock =
                StandAloneMock.start(options, new StandAloneMock.StandAloneOptions(false, true, List.of()), log::add)) {
            Files.writeString(spec, SPEC.replace("Gates", "Portals"));

            assertThat(String.valueOf(log.poll(20, TimeUnit.SECONDS)).strip())
                    .endsWith(isStateful ? "The state is empty again." : "1 operation");
            assertThat(mock.spec().title()).isEqualTo("Portals");
        }
    }
}
