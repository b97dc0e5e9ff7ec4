package com.example.castles.service.planted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.example.castles.service.CastleRepository;
import com.example.castles.service.CastleService;
import dev.parley.provider.SpecVerification;
import dev.parley.provider.SpecVerifier;
import dev.parley.provider.Verification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A test of Parley, not part of the sample. It edits the service's source, one change at a time. */
class PlantedFaultsTest {
    private static final String JACKSON = "@com.fasterxml.jackson.annotation.";
    private static final String SAVE = "Castle castle = castles.save(Inputs.castle(call.body()));";

    @TempDir
    Path folder;

    static Stream<Arguments> faultsThatNoFixtureReaches() {
        return Stream.of(
                fault(
                        "no upper bound on limit",
                        "Inputs",
                        " && limit <= 100",
                        "",
                        "query parameter limit above its maximum"),
                fault(
                        "no lower bound on limit",
                        "Inputs",
                        "limit >= 1 && ",
                        "",
                        "query parameter limit below its minimum"),
                fault(
                        "the largest limit refused",
                        "Inputs",
                        "limit <= 100",
                        "limit < 100",
                        "query parameter limit at its maximum"),
                fault(
                        "a crash on the largest limit",
                        "Inputs",
                        "return limit;",
                        "return limit + (new int[100])[limit];",
                        "query parameter limit at its maximum"),
                fault(
                        "a crash on a limit that is no number",
                        "Inputs",
                        "text.matches(\"[0-9]{1,9}\") ? Integer.parseInt(text) : 0",
                        "Integer.parseInt(text)",
                        "limit of a wrong type"),
                fault(
                        "no upper bound on the year",
                        "Inputs",
                        " && year.asDouble() <= 2100",
                        "",
                        "$.yearBuilt above its maximum"),
                fault("the first year refused", "Inputs", ">= 800", "> 800", "$.yearBuilt at its minimum"),
                fault(
                        "a 500 on the last year",
                        "Inputs",
                        "return year.asInt();",
                        "if (year.asInt() == 2100) throw new Refusal(500, \"Overflow.\"); return year.asInt();",
                        "$.yearBuilt at its maximum"),
                fault("a name of 81 letters taken", "Inputs", "length <= 80", "length <= 81", "$.name too long"),
                fault("an empty name taken", "Inputs", "length >= 1 && ", "", "$.name too short"),
                fault(
                        "a default for the required name",
                        "Inputs",
                        "name(body.path(\"name\")),",
                        "body.has(\"name\") ? name(body.path(\"name\")) : \"Keep\",",
                        "$.name left out"),
                fault(
                        "the optional region required",
                        "CastleApi",
                        "Inputs::region).orElse(null)",
                        "Inputs::region).orElseThrow(() -> new Refusal(400, \"Which?\"))",
                        "the minimal request"),
                fault(
                        "any region taken",
                        "Inputs",
                        "REGIONS.contains(text)",
                        "!text.isEmpty()",
                        "region outside its enum"),
                fault("a region forgotten", "Inputs", ", \"Provence\"", "", "region as \"Provence\""),
                fault(
                        "unknown properties taken",
                        "Inputs",
                        "FIELDS.contains(field)",
                        "true",
                        "the body with an unknown property"),
                fault(
                        "a crash on broken JSON",
                        "Conversation",
                        "throw new Refusal(400, \"The body is not JSON.\");",
                        "throw e;",
                        "truncated JSON"),
                fault("no check of credentials", "CastleApi", "authenticate(call);", "", "no credentials"),
                fault(
                        "no check of credentials on DELETE",
                        "CastleApi",
                        "authenticate(call);",
                        "if (!http.getRequestMethod().equals(\"DELETE\")) authenticate(call);",
                        "no credentials"),
                fault(
                        "a 500 on deleting an unknown castle",
                        "CastleApi",
                        "throw noCastle(id);",
                        "throw new Refusal(500, \"No row.\");",
                        "path parameter id that does not exist"),
                fault(
                        "a 400 without its detail",
                        "CastleApi",
                        "\"detail\", refusal",
                        "refusal.status() == 400 ? \"message\" : \"detail\", refusal",
                        "$.detail"));
    }

    static Stream<Arguments> faultsThatBreakAConsumer() {
        return Stream.of(
                fault(
                        "the name renamed",
                        "Castle",
                        "String name,",
                        JACKSON + "JsonProperty(\"title\") String name,",
                        "$.name"),
                fault(
                        "the optional year dropped",
                        "Castle",
                        "@Nullable Integer",
                        JACKSON + "JsonIgnore Integer",
                        "$.yearBuilt"),
                fault(
                        "the year as text",
                        "Castle",
                        "@Nullable Integer",
                        JACKSON
                                + "JsonFormat(shape = com.fasterxml.jackson.annotation.JsonFormat.Shape.STRING) Integer",
                        "$.yearBuilt"),
                fault(
                        "a region outside the enum",
                        "CastleRepository",
                        "given.region()",
                        "given.region().toUpperCase()",
                        "$.region"),
                fault("null for an unknown year", "Castle", "NON_NULL", "ALWAYS", "$.yearBuilt"),
                fault("200 for 201", "CastleApi", "answer(201,", "answer(200,", "got 200"),
                fault("no Location", "CastleApi", "\"Location\"", "\"Content-Location\"", "header Location"),
                fault(
                        "a wrapper around the list",
                        "CastleApi",
                        "castles.list(region, limit)",
                        "Map.of(\"items\", castles.list(region, limit))",
                        "expected an array"),
                fault(
                        "JSON sent as text",
                        "Conversation",
                        "? \"application/json\"",
                        "? \"text/plain\"",
                        "Content-Type"),
                fault("410 for 404", "CastleApi", "404, \"There is no castle", "410, \"There is no castle", "got 410"));
    }

    static Stream<Edit> harmlessChanges() {
        return Stream.of(
                new Edit(
                        "an added field",
                        "Castle",
                        "yearBuilt) {}",
                        "yearBuilt) { public int getTowers() { return 4; } }"),
                new Edit(
                        "fields in another order",
                        "Castle",
                        "public record",
                        JACKSON + "JsonPropertyOrder({\"yearBuilt\", \"region\"}) public record"),
                new Edit(
                        "indented JSON",
                        "Conversation",
                        "JSON.writeValueAsBytes",
                        "JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes"),
                new Edit(
                        "a charset in the media type",
                        "Conversation",
                        "? \"application/json\"",
                        "? \"application/json; charset=utf-8\""),
                new Edit(
                        "chunked answers",
                        "Conversation",
                        "sendResponseHeaders(status, body.length)",
                        "sendResponseHeaders(status, 0)"),
                new Edit(
                        "an added header",
                        "CastleApi",
                        "authenticate(call);",
                        "authenticate(call.withHeader(\"Cache-Control\", \"no-store\"));"),
                new Edit("other wording", "CastleApi", "There is no castle ", "Not found: "),
                new Edit("other ids", "CastleRepository", "private int lastId;", "private int lastId = 700_000;"),
                new Edit(
                        "another order in lists",
                        "CastleRepository",
                        ".limit(limit)",
                        ".sorted(java.util.Comparator.comparing(Castle::name)).limit(limit)"),
                new Edit(
                        "an absolute Location",
                        "CastleApi",
                        "\"/castles/\" + castle.id()",
                        "\"https://example.com/castles/\" + castle.id()"),
                new Edit("422 for bad values", "Inputs", "new Refusal(400, detail)", "new Refusal(422, detail)"),
                new Edit(
                        "409 for a name that is taken",
                        "CastleApi",
                        SAVE,
                        refusingTakenNames(409) + SAVE.replace("Inputs.castle(call.body())", "given")),
                new Edit(
                        "400 for a name that is taken",
                        "CastleApi",
                        SAVE,
                        refusingTakenNames(400) + SAVE.replace("Inputs.castle(call.body())", "given")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faultsThatNoFixtureReaches")
    void generatedTestsAloneCatch(Edit fault, String clue) throws Exception {
        Map.Entry<Verification, SpecVerification> found = fault.examined(folder);

        assertThat(found.getKey().failed()).as(found.getKey()::toString).isZero();
        assertThat(found.getValue().failed()).isPositive();
        assertThat(found.getValue().toString()).contains(clue, "repeat it  curl ");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faultsThatBreakAConsumer")
    void replayCatches(Edit fault, String clue) throws Exception {
        Verification replay = fault.examined(folder).getKey();

        assertThat(replay.failed()).isPositive();
        assertThat(replay.toString()).contains(clue);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("harmlessChanges")
    void nothingFailsOn(Edit change) throws Exception {
        Map.Entry<Verification, SpecVerification> found = change.examined(folder);

        assertThat(found.getKey().failed()).as(found.getKey()::toString).isZero();
        assertThat(found.getValue().passed()).as(found.getValue()::toString).isEqualTo(4);
    }

    @Test
    void theSoundServiceGetsNotEvenAWarningWhateverTheSeed() throws IOException {
        try (CastleService service = new CastleService(0, new CastleRepository(), "a-token")) {
            for (int seed = 0; seed < 10; seed++) {
                SpecVerification found = SpecVerifier.builder("openapi.yaml")
                        .header("Authorization", "Bearer a-token")
                        .seed(seed)
                        .build()
                        .verify(service.url());

                assertThat(found.passed()).isEqualTo(4);
                assertThat(found.results())
                        .allSatisfy(result -> assertThat(result.violations()).isEmpty());
            }
        }
    }

    private static Arguments fault(String name, String file, String before, String after, String clue) {
        return arguments(new Edit(name, file, before, after), clue);
    }

    private static String refusingTakenNames(int status) {
        return """
                NewCastle given = Inputs.castle(call.body());
                if (castles.list(null, 9999).stream().anyMatch(old -> old.name().equals(given.name()))) {
                    throw new Refusal(STATUS, "That name is taken.");
                }
                """.replace("STATUS", Integer.toString(status));
    }
}
