package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

class VerifySpecTest extends AbstractGeneratedTestsTest {
    private static volatile String url = "";

    static class Passing {
        @VerifySpec(spec = "inns.yaml", provider = "inns", skip = "createReview")
        void fits(GeneratedTests tests) {
            tests.header("X-Key", InnProviderStub.KEY).verify(url);
        }
    }

    static class Forgetful {
        @VerifySpec(spec = "inns.yaml")
        void fits(GeneratedTests tests) {
            tests.header("X-Key", InnProviderStub.KEY);
        }
    }

    static class Swallowing {
        @VerifySpec(spec = "inns.yaml", readOnly = true)
        void fits(GeneratedTests tests) {
            assertThatThrownBy(() -> tests.verify(url)).isNotNull();
        }
    }

    static class Skipping {
        @VerifySpec(spec = "inns.yaml")
        void fits(GeneratedTests tests) {
            Assumptions.assumeTrue(tests.operation().isDeprecated());
        }
    }

    @Test
    void eachOperationIsATestAndIsInTheReport(@TempDir Path folder) throws IOException {
        EngineExecutionResults results = execute(Passing.class, Map.of("parley.reportDir", folder.toString()));

        assertThat(failures(results)).isEmpty();
        results.testEvents().assertStatistics(counts -> counts.succeeded(6).aborted(1));
        assertThat(results.testEvents()
                        .succeeded()
                        .map(event -> event.getTestDescriptor().getDisplayName()))
                .contains("getInn (GET /inns/{innId})");
        try (Stream<Path> files = Files.list(folder)) {
            JsonNode report = Json.parse(
                    Files.readAllBytes(files.filter(file -> file.toString().endsWith(".json"))
                            .findFirst()
                            .orElseThrow()));
            assertThat(report.path("passed").asInt()).isEqualTo(6);
            assertThat(report.path("coverage").path("reached").asInt()).isEqualTo(12);
        }
    }

    @Test
    void aMethodThatNeverVerifiesFails() {
        assertThat(failures(execute(Forgetful.class, Map.of())))
                .hasSize(7)
                .allMatch(text -> text.startsWith("Nothing was tested"));
    }

    @Test
    void aFailureThatIsCaughtStillFailsAndASkipStillSkips() {
        EngineExecutionResults results = execute(Swallowing.class, Map.of());

        assertThat(failures(results)).hasSize(3).allMatch(text -> text.contains("Supply credentials"));
        results.testEvents().assertStatistics(counts -> counts.succeeded(0).aborted(4));
    }

    @Test
    void aRunInWhichEveryOperationIsSkippedFails() {
        assertThat(failures(execute(Skipping.class, Map.of())))
                .singleElement()
                .asString()
                .contains("Nothing was tested");
    }

    private EngineExecutionResults execute(Class<?> type, Map<String, String> settings) {
        url = server.url();
        return EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(type))
                .configurationParameters(settings)
                .execute();
    }

    private static List<String> failures(EngineExecutionResults results) {
        return results.allEvents()
                .failed()
                .map(event -> event.getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow()
                        .getMessage())
                .toList();
    }
}
