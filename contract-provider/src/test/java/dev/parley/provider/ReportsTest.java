package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.TextFiles;
import dev.parley.provider.internal.report.JsonReportReader;
import dev.parley.provider.internal.report.JsonReportWriter;
import dev.parley.provider.internal.report.ReplayProgressPrinter;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.provider.internal.report.VerificationReport;
import dev.parley.provider.internal.report.VerificationReportEntry;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class ReportsTest extends AbstractReplayTest {
    @TempDir
    Path reports;

    /** Another JVM of the same build, whose guard sees one response. */
    public static final class GuardedRun {
        private GuardedRun() {}

        public static void main(String[] arguments) {
            TestResultCollector.ofGuards(OpenApiSpec.of(Spec.load("castles.yaml")), ProjectContext.ofProcess())
                    .recordCoverage(VerificationReportEntry.Kind.GUARD, arguments[0], Integer.parseInt(arguments[1]));
        }
    }

    private ProviderVerifier.Builder reporting() {
        return contracts.verifier().reportDir(reports);
    }

    private JsonNode json() {
        return Json.parse(TextFiles.read(reports.resolve("parley-castle-service.json")));
    }

    private String page() {
        return TextFiles.read(reports.resolve("parley-castle-service.html"));
    }

    private Element xml() throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(reports.resolve("TEST-parley-castle-service.xml").toFile())
                .getDocumentElement();
    }

    @Test
    void eachFormatTellsPassesFailuresSkipsAndDraftsApart() throws Exception {
        Fixture valid = contracts.castle("1");
        Fixture broken = contracts.approved(Request.of("GET", "/castles/2"), Response.of(404), "{}");
        contracts.castle("3");
        Fixture draft =
                contracts.draft(Request.of("GET", "/castles/4"), RawServer.json(202, TestContractStore.CASTLE), "{}");
        server.responds(request -> RawServer.json(request.path().endsWith("4") ? 202 : 200, TestContractStore.CASTLE));

        reporting()
                .previewDrafts()
                .onlyIds(valid.id(), broken.id(), draft.id())
                .build()
                .run(server.url());

        assertThat(Stream.of("passed", "failed", "skipped")
                        .map(key -> json().path(key).asInt()))
                .containsExactly(1, 1, 1);
        assertThat(Stream.of("results", "previews", "notRun")
                        .map(key -> json().path(key).size()))
                .containsExactly(2, 1, 1);
        assertThat(json().at("/coverage/reached").asInt())
                .as("only what passed, and no draft")
                .isEqualTo(1);
        assertThat(Stream.of("tests", "failures", "skipped").map(xml()::getAttribute))
                .containsExactly("4", "1", "2");
        assertThat(page())
                .contains("verdict failed", "would pass", "A filter leaves it out.", "1 of 6 responses")
                .doesNotContain("<script", "src=", "href=", "url(");
        assertThat(Json.equivalent(
                        JsonReportWriter.of(JsonReportReader.read(reports.resolve("parley-castle-service.json"))),
                        json()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "</pre><script>x()</script>",
                "]]>&bogus;{}",
                "\\\"'><img onerror=x>",
                "\\u0000\\u001b[2J\\uffff\\ud800\\u202e"
            })
    void aProvidersTextStaysTextAndNoSecretIsWritten(String text) throws Exception {
        contracts.castle("1");
        server.responds(request -> RawServer.json(500, "{\"why\": \"" + text + " s3cret-token-1\"}"));

        reporting()
                .version("<b>")
                .header("Authorization", "Bearer s3cret-token-1")
                .build()
                .run(server.url());

        assertThat(json().at("/results/0/message").asText()).contains("  response  ", "why");
        assertThat(xml().getElementsByTagName("*").getLength()).isEqualTo(2);
        assertThat(xml().getTextContent()).contains(text.contains("\\u") ? "[2J" : text);
        assertThat(page()).doesNotContain("<script", "<img", "version <b>", "\u202e", "\u001b");
        assertThat(page() + Json.compact(json()) + xml().getTextContent()).doesNotContain("s3cret");
    }

    @Test
    void aThresholdFailsAPassingRunAndNamesWhatWasMissed() throws Exception {
        contracts.castle("1");
        contracts.verifier().minCoverage(16).build().verify(server.url());

        assertThatThrownBy(() -> reporting().minCoverage(17).build().verify(server.url()))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("16.6% (1 of 6 responses)", "GET /castles/{id}  202, 404");
        assertThat(xml().getAttribute("failures")).isEqualTo("1");
        assertThat(page()).contains("Coverage too low");
    }

    @Test
    void serverErrorsAndADefaultForErrorsAreNotAskedFor() {
        contracts.castle("1");

        reporting()
                .spec(TestContractStore.spec("'404': {", "default: {", "'401': {", "5XX: {"))
                .build()
                .verify(server.url());

        assertThat(json().at("/coverage/total").asInt()).isEqualTo(4);
    }

    @Test
    void aRunThatBreaksOffLeavesNoReportOfAPass() throws IOException {
        contracts.castle("1");
        reporting().build().verify(server.url());
        server.close();

        assertThatThrownBy(() -> reporting().build().run(server.url())).isInstanceOf(ParleyException.class);
        assertThat(json().path("passed").asInt()).isZero();
        assertThat(json().at("/results/0/message").asText()).contains("Cannot reach");
    }

    @Test
    void theJvmsOfOneBuildAddUpAndAnEarlierBuildDoesNotCount() throws Exception {
        contracts.castle("1");
        List<Process> forks = List.of(fork("listCastles", "200"), fork("createCastle", "401"));
        for (Process fork : forks) {
            assertThat(fork.waitFor()).isZero();
        }

        reporting().setting("parley.run", "one").minCoverage(50).build().verify(server.url());
        assertThat(json().at("/coverage/operations/0/responses/0/reachedBy/0").asText())
                .isEqualTo("guard");

        assertThatThrownBy(() -> reporting()
                        .setting("parley.run", "two")
                        .minCoverage(50)
                        .build()
                        .verify(server.url()))
                .hasMessageContaining("1 of 6");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void resultsThatKnowNoProviderLeaveNoReportOfTheirOwnInEitherOrder(boolean isNamelessFirst) {
        ProjectContext project = ProjectContext.ofProcess()
                .overriddenBy(key -> Optional.of(reports.toString()).filter(folder -> key.equals("parley.reportDir")));
        TestResultCollector.of("", OpenApiSpec.of(Spec.load("inns.yaml")), project)
                .publish("another spec");

        for (String provider : isNamelessFirst ? List.of("", "castle-service") : List.of("castle-service", "")) {
            TestResultCollector collector =
                    TestResultCollector.of(provider, OpenApiSpec.of(Spec.load("castles.yaml")), project);
            collector.recordCoverage(
                    VerificationReportEntry.Kind.GENERATED, "getCastle", provider.isEmpty() ? 200 : 404);
            collector.publish("a test");
        }

        assertThat(reports.toFile().list())
                .filteredOn(name -> name.contains("parley-") && !name.contains("Inns"))
                .containsExactlyInAnyOrder(
                        "parley-castle-service.html", "parley-castle-service.json", "TEST-parley-castle-service.xml");
        assertThat(reports.resolve("parley-Inns.html")).exists();
        assertThat(json().at("/coverage/reached").asInt()).isEqualTo(2);
    }

    @Test
    void aResultInAReportOfTheFirstReleaseMergesWithTheSameResultInANewOne() throws IOException {
        contracts.castle("1");
        reporting().build().verify(server.url());
        Path file = reports.resolve("parley-castle-service.json");
        Path old = Files.writeString(
                reports.resolve("old.json"), TextFiles.read(file).replace(" returns 200 [", " answers 200 ["));
        assertThat(old).content().contains("getCastle answers 200 [");

        VerificationReport merged = JsonReportReader.read(old).merge(JsonReportReader.read(file));

        assertThat(merged.results())
                .singleElement()
                .extracting(VerificationReportEntry::title)
                .asString()
                .contains("getCastle returns 200 [");
    }

    @Test
    void progressIsPrintedOnlyOnceARunHasGrownLong() {
        AtomicLong seconds = new AtomicLong();
        List<String> lines = new ArrayList<>();
        ReplayProgressPrinter progress = new ReplayProgressPrinter(
                "castles", 6, lines::add, () -> TimeUnit.SECONDS.toNanos(seconds.getAndAdd(4)));

        IntStream.range(0, 6).forEach(i -> progress.advance(i == 0));

        assertThat(lines).containsExactly("parley: castles: 3 of 6 fixtures replayed, 1 failed");
    }

    private Process fork(String operation, String status) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-Dparley.run=one",
                        "-Dparley.reportDir=" + reports,
                        GuardedRun.class.getName(),
                        operation,
                        status)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }
}
