package dev.parley.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.version.selection.ReplayFixtureSelector;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A store, a provider's spec, and shortcuts for running consumers' tests and commands against them. */
public final class CliProject {
    public static final String SPEC = """
            openapi: 3.0.3
            info: {title: Castles, version: 1.0.0}
            paths:
              /castles/{id}:
                get:
                  operationId: getCastle
                  parameters:
                    - {name: id, in: path, required: true, schema: {type: string}}
                    - {name: lang, in: query, schema: {type: string}}
                  responses:
                    '404': {description: None.}
                    '200':
                      description: A castle.
                      content:
                        application/json:
                          schema:
                            type: object
                            required: [name]
                            properties:
                              name: {type: string}
                              year: {type: integer}
                              kind: {type: string, enum: [keep]}
                              rooms: {type: array, items: {type: object, properties: {size: {type: number}}}}
            """;

    private static final OpenApiValidator CHECKER =
            OpenApiValidator.of(OpenApiSpec.of(Spec.parse(SPEC)), ProjectContext.ofProcess());

    public final Path folder;
    public final Store store;

    private final Path specs;

    /** What a command did. */
    public record Run(int status, String out, String err) {
        public JsonNode json() {
            return Json.parse(out);
        }
    }

    public CliProject(Path root) {
        specs = root;
        folder = root.resolve("contracts");
        store = new FolderStore(folder);
    }

    /** Runs a command line, which is split at spaces. The further arguments may contain spaces. */
    public Run run(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.of(Text.split(line, " "), List.of(more), List.of("--store", folder.toString()))
                .flatMap(List::stream)
                .toArray(String[]::new);
        int status = Main.run(
                new CommandConsole(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err)),
                arguments);
        return new Run(status, out.toString(), err.toString());
    }

    public Run runOk(String line, String... more) {
        Run run = run(line, more);
        assertThat(run.status()).as("%s: %s", line, run).isZero();
        return run;
    }

    /** Writes the spec to a file. The replacements are pairs of an old and a new text. */
    public String spec(String... replacements) {
        String text = SPEC;
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(text).contains(replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        return write("spec" + text.hashCode() + ".yaml", text);
    }

    public String write(String name, String text) {
        try {
            Files.createDirectories(specs);
            return Files.writeString(specs.resolve(name), text).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Runs a test that stubs these fields, in JSON with single quotes; with none, it stubs nothing. Returns its
     * draft's id.
     */
    public String runTest(String consumer, String provider, String test, String target, String fields) {
        JsonNode stubbed = Json.parse("{" + fields.replace('\'', '"') + "}");
        JsonNode body = Json.object().put("name", "Chambord").setAll((ObjectNode) stubbed);
        RecordedInteraction interaction = new RecordedInteraction(
                CHECKER.validateRequest(Request.of("GET", target)),
                Response.of(200).withBody("application/json", Json.compact(body)),
                List.of(),
                !fields.isEmpty(),
                ResponseExpectations.sameTypesAs(stubbed),
                false);
        return new FixtureRecorder(store, CHECKER.project())
                        .record(DraftFixtureFactory.capture(
                                new RecordingOrigin(provider, "1.0.0", consumer, test, "run"),
                                List.of(interaction),
                                CHECKER.secrets()))
                        .stream()
                        .map(StoredFixture::id)
                        .findFirst()
                        .orElse("");
    }

    public String approved(String consumer, String test, String target, String fields) {
        String id = runTest(consumer, "castles", test, target, fields);
        runOk("fixtures approve " + id);
        return id;
    }

    /** Stores the results of a replay in which all passes, or nothing does. */
    public void verify(String provider, String version, boolean passes) {
        ReplayFixtureSelector.select(store, provider, Optional.empty()).stream()
                .filter(fixture -> !fixture.isEditedSinceApproval())
                .forEach(fixture -> new ReplayResultRepository(store).put(version, fixture, passes));
    }

    /** Publishes a version of the provider that passes every replay. */
    public void publishProvider(String version, String... replacements) {
        runOk("publish --service castles", "--version=" + version, "--spec", spec(replacements));
        verify("castles", version, true);
    }

    public void deploy(String service, String version) {
        runOk("record-deployment --environment production --service " + service, "--version=" + version);
    }

    /** The verdict for production, then each reason's code. */
    public String canIDeploy(String service, String version, String... more) {
        Run run = run(
                "can-i-deploy --json --environment production --service " + service + " --version " + version, more);
        assertThat(run.out()).as(run.err()).isNotEmpty();
        String verdict = run.json().path("verdict").asText();
        assertThat(run.status()).isEqualTo(verdict.equals("yes") ? 0 : 1);
        run.json()
                .path("reasons")
                .forEach(reason -> assertThat(reason.path("next").asText()).isNotBlank());
        return (verdict + " " + String.join(" ", run.json().path("reasons").findValuesAsText("code"))).strip();
    }

    /** Every document's text, by its file. */
    public Map<Path, String> files() {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(".json"))
                    .collect(Collectors.toMap(file -> file, TextFiles::read));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
