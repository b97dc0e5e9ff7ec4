package dev.parley.cli.internal.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.CliProject;
import dev.parley.cli.internal.CliProject.Run;
import dev.parley.fixture.Fixtures;
import dev.parley.fixture.ManualFixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.TextFiles;
import dev.parley.internal.version.selection.PublishedSpecSelector;
import dev.parley.mock.internal.MockOptions;
import dev.parley.mock.internal.standalone.StandAloneMock;
import dev.parley.spec.Operation;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertSpecCommandTest {
    private static final String CTR = """
            contract_id: CTR-MOATS
            version: 1.0.0
            service_name: moats
            endpoints:
              - operation_id: fill
                method: POST
                path: /moats
                parameters:
                  - {name: depth, in: query, schema: {type: integer, maximum: 9}}
                responses:
                  204: {description: Filled}
            """;

    @TempDir
    Path folder;

    private CliProject cli;
    private String ctr;

    @BeforeEach
    void writeTheCtrFile() {
        cli = new CliProject(folder);
        ctr = cli.write("moats.ctr.yaml", CTR);
    }

    @Test
    void theSpecAloneGoesToStandardOutput() {
        Run run = cli.runOk("convert", ctr, cli.spec());

        assertThat(run.out()).startsWith("openapi: 3.1.0\n");
        assertThat(Spec.parse(run.out()).operations()).map(Operation::id).containsExactly("fill", "getCastle");
        assertThat(run.err()).contains("Its \"info\" is left out");
        assertThat(cli.runOk("convert --to 3.0 --format json", ctr)
                        .json()
                        .path("openapi")
                        .asText())
                .isEqualTo("3.0.3");
        assertThat(cli.runOk("convert --json", ctr)
                        .json()
                        .at("/spec/info/title")
                        .asText())
                .isEqualTo("moats");
    }

    @Test
    void aFileGetsTheFormatOfItsNameAndIsOverwrittenOnlyWithForce() {
        String file = cli.write("out.json", "mine");

        Run refused = cli.run("convert", ctr, "--output", file);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("already exists", "--force");
        assertThat(Path.of(file)).hasContent("mine");
        assertThat(cli.runOk("convert --force", ctr, "--output", file).out()).isEmpty();
        assertThat(Json.parse(TextFiles.read(Path.of(file)))
                        .at("/paths/~1moats/post/operationId")
                        .asText())
                .isEqualTo("fill");
    }

    @Test
    void aChangeOfMeaningIsAFinding() {
        String spec = cli.spec("3.0.3", "3.1.0", "required: [name]", "dependentRequired: {year: [name]}");

        Run run = cli.run("convert --to 3.0", spec);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).startsWith("openapi: 3.0.3");
        assertThat(run.err())
                .contains(
                        spec + ":18: OpenAPI 3.0 has no \"dependentRequired\"",
                        "does not mean the same",
                        "getCastle, response 200");
        assertThat(cli.run("convert --to 3.0 --json", spec)
                        .json()
                        .at("/differences/0/operation")
                        .asText())
                .isEqualTo("getCastle");
    }

    @Test
    void aVersionThatIsNotWrittenIsRefused() {
        assertThat(cli.run("convert --to 2.0", ctr).err()).contains("Give --to 3.0 or --to 3.1.");
    }

    @Test
    void aProviderIsVerifiedAgainstACtrFile() {
        Fixtures fixtures = Fixtures.open(cli.folder);
        fixtures.approve(
                List.of(fixtures.add(
                        ManualFixture.of("moats", Request.of("POST", "/moats?depth=7"), Response.of(204)),
                        Spec.load(ctr))),
                "test");
        String stricter = cli.write("new.ctr.yaml", CTR.replace("maximum: 9", "maximum: 5"));
        MockOptions provider = new MockOptions("moats", ProjectContext.ofProcess());
        provider.spec(ctr);
        provider.useFixtures = false;

        try (StandAloneMock mock = StandAloneMock.start(
                provider, new StandAloneMock.StandAloneOptions(false, true, List.of()), line -> {})) {
            String verify = "verify --provider moats --url " + mock.port().url() + " --spec";
            assertThat(cli.runOk(verify, ctr, "--json").json().path("passed").asInt())
                    .isOne();
            assertThat(cli.run(verify, stricter).out()).contains("new.ctr.yaml:9");
        }
    }

    @Test
    void otherCommandsTakeACtrFileAndGiveItsLines() {
        String stricter = cli.write("new.ctr.yaml", CTR.replace("maximum: 9", "maximum: 5"));

        assertThat(cli.run("validate", ctr, "--request", "POST /moats?depth=10").out())
                .contains("moats.ctr.yaml:9");
        assertThat(cli.run("lint", ctr).out())
                .contains("moats.ctr.yaml:5: hint: POST /moats writes, and has no rate limit");
        assertThat(cli.run("diff", ctr, stricter).out()).contains("new.ctr.yaml:9");
        cli.runOk("publish --service moats --version 1.0.0 --spec", ctr);
        assertThat(PublishedSpecSelector.loadSpec(cli.store, "moats", ProjectContext.ofProcess())
                        .operation("fill")
                        .path())
                .isEqualTo("/moats");
    }
}
