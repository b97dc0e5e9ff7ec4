package dev.parley.interop.internal.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.lint.Finding;
import dev.parley.analysis.lint.Level;
import dev.parley.analysis.lint.Linter;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlWriter;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecConversionTest {
    private static final Path SPECS = Path.of("src/test/resources/convert");
    private static final OpenApiVersion TO_30 = OpenApiVersion.OPENAPI_3_0;
    private static final OpenApiVersion TO_31 = OpenApiVersion.OPENAPI_3_1;

    private static Spec load(String name) {
        return Spec.load(SPECS.resolve(name));
    }

    private static SpecConversion convert(OpenApiVersion target, Spec... specs) {
        return SpecConversion.of(Stream.of(specs).map(OpenApiSpec::of).toList(), target);
    }

    private static Spec reread(SpecConversion conversion) {
        return Spec.parse(YamlWriter.write(conversion.document()));
    }

    private static List<String> unsafe(Spec old, Spec now) {
        return Diff.between(old, now).changes().stream()
                .filter(change ->
                        change.level() != Change.Level.SAFE && !change.code().equals("version-not-bumped"))
                .map(change -> change.code() + " " + change.where() + ": " + change.message())
                .toList();
    }

    private static List<String> faults(Spec spec) {
        return Linter.create().lint(spec).findings().stream()
                .filter(finding -> finding.level() != Level.HINT)
                .map(Finding::code)
                .toList();
    }

    private static JsonNode json(String text) {
        return Json.parseFile(text.getBytes(UTF_8), "expected");
    }

    static Stream<Arguments> everySpecToEachVersion() {
        return Stream.of("swagger.yaml", "openapi-3.0.yaml", "openapi-3.1.yaml", "mills.ctr.yaml", "split/openapi.yaml")
                .flatMap(name -> Stream.of(Arguments.of(name, TO_30), Arguments.of(name, TO_31)));
    }

    @ParameterizedTest
    @MethodSource("everySpecToEachVersion")
    void aConvertedSpecMeansTheSameBothWaysAndLintsNoWorse(String name, OpenApiVersion target) {
        Spec source = load(name);
        Spec result = reread(convert(target, source));

        assertThat(OpenApiSpec.of(result).documents().version()).isEqualTo(target);
        assertThat(unsafe(source, result)).isEmpty();
        assertThat(unsafe(result, source)).isEmpty();
        List<String> added = new ArrayList<>(faults(result));
        faults(source).forEach(added::remove);
        assertThat(added).isEmpty();
        assertThat(OpenApiSpec.of(result).documents().loaded()).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("everySpecToEachVersion")
    void convertingAgainChangesNothing(String name, OpenApiVersion target) {
        SpecConversion once = convert(target, load(name));

        assertThat(Json.pretty(convert(target, reread(once)).document())).isEqualTo(Json.pretty(once.document()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /servers                                              | [{url: "https://orchards.example/v1"}]
            /paths/~1trees~1{id}~1photo/put/servers/0/url         | http://orchards.example/v1
            /paths/~1trees~1{id}~1photo/put/security              | [{key: [], Authorization: []}]
            /components/parameters/Kinds/explode                  | false
            /paths/~1trees/post/requestBody                       | {$ref: "#/components/requestBodies/NewTree"}
            /components/schemas/Tree/properties/height            | {type: [number, "null"], examples: [2.5]}
            /components/schemas/Tree/discriminator                | {propertyName: kind, mapping: {Apple tree: "#/components/schemas/Apple_tree"}}
            /components/schemas/PlantResponse201/properties/id    | {$ref: "#/components/schemas/Tree/properties/id"}
            /components/securitySchemes/picker/flows/authorizationCode/scopes | {pick: Pick fruit}
            """)
    void swaggerIsSpelledAsOpenApiHasIt(String pointer, String expected) {
        assertThat(convert(TO_31, load("swagger.yaml")).document().at(pointer)).isEqualTo(json(expected));
    }

    @Test
    void otherFilesBecomeOrdinaryComponents() {
        JsonNode components =
                convert(TO_30, load("split/openapi.yaml")).document().path("components");

        assertThat(Json.keys(components.path("schemas"))).containsExactly("Animal", "Goat", "Animal2", "stall");
        assertThat(Json.keys(components.path("parameters"))).containsExactly("limit");
        assertThat(components.at("/schemas/Animal/discriminator/mapping/Animal").asText())
                .isEqualTo("#/components/schemas/Animal2");
    }

    @Test
    void whatCannotBeCarriedOverIsToldWithItsLine() {
        SpecConversion down = convert(TO_30, Spec.parse("""
                openapi: 3.1.0
                info: {title: a, version: '1', summary: b}
                security: [{certificate: []}]
                webhooks: {rung: {post: {responses: {200: {description: Heard}}}}}
                components:
                  securitySchemes: {certificate: {type: mutualTLS}}
                  schemas:
                    Open: {patternProperties: {^a: {}}, additionalProperties: false}
                """));
        SpecConversion up = convert(TO_31, Spec.parse("""
                swagger: '2.0'
                parameters:
                  Tabs: {name: a, in: query, type: array, items: {type: string}, collectionFormat: tsv}
                definitions:
                  A: {type: string}
                  B: {$ref: '#/definitions/A', maxLength: 1}
                """));

        assertThat(down.warnings())
                .map(SpecConversionWarning::location)
                .containsExactlyInAnyOrder("spec:2", "spec:4", "spec:6", "spec:8");
        assertThat(down.document().at("/components/schemas/Open")).isEmpty();
        assertThat(Linter.create().lint(reread(down)).findings(Level.ERROR)).isEmpty();
        assertThat(up.warnings()).map(SpecConversionWarning::location).containsExactlyInAnyOrder("spec:3", "spec:6");
        assertThat(up.document().at("/components/schemas/B").has("maxLength")).isFalse();
    }

    @Test
    void mergedSpecsEachKeepTheirServersSecurityAndSchemas() {
        Spec[] sources = {
            load("swagger.yaml"), load("openapi-3.0.yaml"), load("openapi-3.1.yaml"), load("mills.ctr.yaml")
        };
        Spec merged = reread(convert(TO_31, sources));

        assertThat(merged.title()).isEqualTo("Orchards");
        assertThat(sources).allSatisfy(source -> {
            assertThat(unsafe(source, merged)).isEmpty();
            assertThat(unsafe(merged, source)).allMatch(change -> change.startsWith("operation-removed"));
        });
    }

    private static Spec small(Path folder, String name, String operation, String idType) throws IOException {
        List<String> words = Text.split(operation, " ");
        return Spec.load(Files.writeString(
                folder.resolve(name), """
                openapi: 3.0.3
                info: {title: a, version: '1'}
                security: [{key: []}]
                paths:
                  %s:
                    parameters: [{name: %s, in: query, schema: {$ref: '#/components/schemas/Word'}}]
                    %s:
                      operationId: %s
                      responses:
                        200: {description: a, content: {application/json: {schema: {$ref: '#/components/schemas/Thing'}}}}
                components:
                  securitySchemes: {key: {type: apiKey, in: header, name: %s}}
                  schemas:
                    Thing: {properties: {id: {$ref: '#/components/schemas/Id'}}}
                    Id: {type: %5$s}
                    Word: {type: string}
                """.formatted(words.get(1), idType, words.get(0), words.get(2), idType)));
    }

    @Test
    void aComponentThatDiffersIsRenamedWithAllThatLeadsToItAndAnEqualOneIsShared(@TempDir Path folder)
            throws IOException {
        Spec one = small(folder, "one.yaml", "get /things read", "string");
        Spec two = small(folder, "two.yaml", "put /things write", "integer");
        SpecConversion merged = convert(TO_30, one, two);

        assertThat(Json.keys(merged.document().at("/components/schemas")))
                .containsExactly("Thing", "Id", "Word", "Thing2", "Id2");
        assertThat(merged.warnings())
                .map(SpecConversionWarning::message)
                .hasSize(3)
                .anyMatch(message -> message.contains("\"key2\""));
        assertThat(unsafe(one, reread(merged))).isEmpty();
        assertThat(unsafe(two, reread(merged))).isEmpty();
        assertThat(unsafe(reread(merged), two)).allMatch(change -> change.startsWith("operation-removed"));
    }

    @ParameterizedTest
    @CsvSource({"get /things/{b} other, GET /things/{b}", "put /others read, the operation id \"read\""})
    void anOperationOrIdInTwoSpecsIsRefused(String operation, String clash, @TempDir Path folder) throws IOException {
        Spec one = small(folder, "one.yaml", "get /things/{a} read", "string");
        Spec two = small(folder, "two.yaml", operation, "string");

        assertThatThrownBy(() -> convert(TO_31, one, two))
                .hasMessageContainingAll("one.yaml and ", "two.yaml have " + clash);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {openapi: 3.2.0} | does not convert
            {openapi: 3.0.3, components: {schemas: {A: {$ref: "#/nowhere"}}}} | cannot be resolved
            {openapi: 3.0.3, components: {schemas: {A: {$ref: "#/components/schemas/A"}}}} | in a loop
            {openapi: 3.0.3, paths: {/a: {post: {callbacks: {b: {c: {$ref: "#/paths/~1a"}}}}}}} | reference is circular
            """)
    void whatCannotBeConvertedIsRefused(String spec, String message) {
        assertThatThrownBy(() -> convert(TO_31, Spec.parse(spec)))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"swagger.yaml", "openapi-3.0.yaml", "openapi-3.1.yaml"})
    void noValueAtAnyPlaceCrashesIt(String name) {
        JsonNode junk = json("[null, true, -1.5, '', [], [null], {}, {'': 1}, {$ref: '#'}, {$ref: '#/info'}]");
        JsonNode tree = OpenApiSpec.of(load(name)).documents().root().value().deepCopy();
        List<String> crashes = new ArrayList<>();
        spoil(tree, junk, new Random(8), () -> {
            for (OpenApiVersion target : List.of(TO_30, TO_31)) {
                try {
                    OpenApiSpec spoiled =
                            new OpenApiSpec(new SpecDocuments(SpecFileLocation.of(Path.of(name)), tree).quietCopy());
                    YamlWriter.write(
                            convert(target, spoiled, load("mills.ctr.yaml")).document());
                    convert(target, load("mills.ctr.yaml"), spoiled);
                } catch (RuntimeException e) {
                    if (!(e instanceof ParleyException)) {
                        crashes.add(e + " " + List.of(e.getStackTrace()).subList(0, 4));
                    }
                }
            }
        });
        assertThat(crashes).isEmpty();
    }

    private static void spoil(JsonNode value, JsonNode junk, Random random, Runnable attempt) {
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            JsonNode sound = member.setValue(junk.get(random.nextInt(junk.size())));
            attempt.run();
            member.setValue(sound);
        }
        value.forEach(child -> spoil(child, junk, random, attempt));
    }
}
