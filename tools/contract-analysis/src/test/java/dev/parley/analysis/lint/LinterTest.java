package dev.parley.analysis.lint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.spec.Spec;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinterTest {
    private static final String ADVICE = "lint/faulty/advice.yaml";

    @Test
    void aTestCanAssertThatASpecHasNoErrors() {
        LintReport report = Linter.create().without("missing-tag").lint("lint/faulty/advice.yaml");
        assertThat(report.findings(Level.ERROR)).isEmpty();
        assertThat(report.findings()).isNotEmpty().extracting(Finding::code).doesNotContain("missing-tag");
        assertThat(report.reaches(Level.ERROR)).isFalse();
        assertThat(report.reaches(Level.HINT)).isTrue();
    }

    @Test
    void aRuleTakesTheLevelThatItWasGivenLast() {
        LintReport report = Linter.create()
                .without("missing-tag")
                .with("missing-tag", Level.ERROR)
                .lint(ADVICE);
        assertThat(report.findings(Level.ERROR)).extracting(Finding::code).containsExactly("missing-tag");
        assertThat(report.findings()).extracting(Finding::level).isSorted();
    }

    @Test
    void theSettingAdjustsRules() {
        System.setProperty("parley.lint", "missing-tag=error, missing-server=off");
        try {
            LintReport report = Linter.create().lint(ADVICE);
            assertThat(report.findings(Level.ERROR)).hasSize(1);
            assertThat(report.findings()).extracting(Finding::code).doesNotContain("missing-server");
        } finally {
            System.clearProperty("parley.lint");
        }
    }

    @Test
    void aMistypedCodeOrLevelIsRefused() {
        assertThatThrownBy(() -> Linter.create().without("mising-tag"))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("The nearest is \"missing-tag\"");
        assertThatThrownBy(() -> LintRuleLevels.DEFAULTS.withOverrides(List.of("missing-tag=warn")))
                .hasMessageContaining("error, warning, hint or off");
    }

    @Test
    void aParserWarningIsAFindingAndIsNotPrinted() {
        Spec spec = Spec.parse(
                "openapi: 3.1.0\ninfo: {title: a, version: b}\ncomponents: {schemas: {A: {pattern: '(quiet'}}}");
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            assertThat(Linter.create().lint(spec).findings(Level.WARNING))
                    .extracting(Finding::code)
                    .containsExactly("unchecked");
        } finally {
            System.setErr(err);
        }
        assertThat(printed.size()).isZero();
        assertThat(spec.warnings()).isEmpty();
    }

    @Test
    void problemsInAMinifiedSpecAreDistinguishedByPointer() {
        Spec spec = Spec.parse(
                "{openapi: 3.1.0, info: {title: a, version: b}, components: {schemas: {A: {type: text}, B: {type: text}}}}");
        assertThat(Linter.create().lint(spec).findings(Level.ERROR))
                .extracting(finding -> Text.after(finding.message(), '#'))
                .containsExactly("/components/schemas/A/type", "/components/schemas/B/type");
    }

    @Test
    void schemasThatAllReferToEachOtherAreWalkedOnceEach() {
        String links = IntStream.range(0, 150)
                .mapToObj(i -> "p" + i + ": {$ref: '#/components/schemas/S" + i + "'}")
                .collect(Collectors.joining(", "));
        String schemas = IntStream.range(0, 150)
                .mapToObj(i -> "    S" + i + ": {properties: *links}\n")
                .collect(Collectors.joining());
        Spec spec = Spec.parse("openapi: 3.1.0\nx-links: &links {" + links + "}\ncomponents:\n  schemas:\n" + schemas
                + "paths: {/a: {put: {requestBody: {content: {application/json: {schema: {properties: *links}}}}}}}");
        assertThat(Linter.create().lint(spec).findings())
                .extracting(Finding::code)
                .containsOnlyOnce("missing-example");
    }

    @Test
    void aSchemaThatSomeValueMatchesIsNeverCalledUnsatisfiable() {
        List<String> pieces = List.of(
                "type: integer",
                "type: number",
                "type: string",
                "type: object",
                "type: [object, 'null']",
                "minimum: 1",
                "minimum: 1.5",
                "maximum: 1",
                "maximum: 1.5",
                "exclusiveMinimum: 1",
                "exclusiveMaximum: 2",
                "minLength: 1",
                "maxLength: 0",
                "enum: [1, a]",
                "const: 1.5",
                "required: [a]",
                "additionalProperties: false",
                "properties: {a: {type: integer}}",
                "properties: {a: {const: a}}",
                "patternProperties: {a: {}}, additionalProperties: false",
                "properties: {a: {$ref: '#/components/schemas/A'}}");
        JsonNode values = Json.parse(
                "[null, true, 0, 1, 1.2, 1.5, 2, \"\", \"a\", [], {}, {\"a\": 1}, {\"a\": \"a\"}, {\"a\": null}]");
        Random random = new Random(6);
        int refuted = 0;
        for (int i = 0; i < 400; i++) {
            String parts = random.ints(2 + random.nextInt(3), 0, pieces.size())
                    .mapToObj(at -> "{" + pieces.get(at) + "}")
                    .collect(Collectors.joining(", "));
            OpenApiSpec spec =
                    OpenApiSpec.of(Spec.parse("openapi: 3.1.0\ncomponents: {schemas: {A: {allOf: [" + parts + "]}}}"));
            if (Linter.create().lint(spec).toString().contains("[unsatisfiable-schema]")) {
                refuted++;
                Schema schema = spec.schemas()
                        .at(
                                spec.documents()
                                        .root()
                                        .get("components")
                                        .get("schemas")
                                        .get("A"),
                                MessageDirection.RESPONSE);
                assertThat(values).as(parts).noneMatch(schema::allows);
            }
        }
        assertThat(refuted).isBetween(40, 360);
    }
}
