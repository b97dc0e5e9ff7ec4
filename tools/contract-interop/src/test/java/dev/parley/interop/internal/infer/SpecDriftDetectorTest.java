package dev.parley.interop.internal.infer;

import static dev.parley.interop.internal.infer.HarFileBuilder.DEFAULT_OPTIONS;
import static dev.parley.interop.internal.infer.HarFileBuilder.keys;
import static dev.parley.interop.internal.infer.HarFileBuilder.linted;
import static dev.parley.interop.internal.infer.HarFileBuilder.operation;
import static dev.parley.interop.internal.infer.HarFileBuilder.traffic;
import static dev.parley.interop.internal.infer.HarFileBuilder.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.interop.internal.infer.drift.DriftMergeResult;
import dev.parley.interop.internal.infer.drift.SpecDrift;
import dev.parley.interop.internal.infer.drift.SpecDriftDetector;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecDriftDetectorTest {
    private static final String SPEC = """
            # Kept by the castle team.
            openapi: %s
            info: {title: Castles, version: "1"}
            servers:
              - url: https://castles.example/v1
            paths:
              /castles/{id}:
                parameters:
                  - {name: id, in: path, required: true, schema: {type: integer}}
                get:
                  description: One castle.   # Do not reword.
                  parameters:
                    - name: lang
                      in: query
                      schema: {type: string}

                  responses:
                    200:
                      description: It exists.
                      content:
                        application/json:
                          schema: {$ref: '#/components/schemas/Castle'}
            components:
              schemas:
                Castle:
                  type: object
                  required: [id, name]  # As agreed.
                  properties:
                    id: {type: integer}
                    # Shown on the gate.
                    name:
                      description: |
                        # Its name
                      type: string
                      maxLength: 20
                    kind: &kind
                      type: string
                      enum:
                      - keep
                    oldKind: *kind
                    owner: {$ref: '#/components/schemas/Owner'}
                    notes: {type: object}
                Owner:
                  properties: {name: {type: string}}
                  type: object
            """;
    private static final String WHOLE =
            "{'id':1,'name':'a','kind':'keep','oldKind':'keep','owner':{'name':'b'},'notes':{'any':1}}";

    @TempDir
    Path folder;

    private HarFileBuilder whole() {
        return new HarFileBuilder(folder).get("/v1/castles/1?lang=en", WHOLE);
    }

    private OpenApiSpec spec(String text) {
        return OpenApiSpec.read(
                SpecFileLocation.of(write(folder.resolve("api.yaml"), text)), ProjectContext.ofProcess());
    }

    private List<String> drift(String text, HarFileBuilder recording) {
        OpenApiSpec spec = spec(text);
        SpecDriftDetector detector =
                new SpecDriftDetector(spec, traffic(Optional.of(spec), recording.file()), DEFAULT_OPTIONS);
        return Stream.concat(detector.observedDrift().stream(), detector.staleDrift().stream())
                .map(drift -> (drift.kind().code() + " " + drift.operation().replaceFirst("^GET /castles/\\{id}$", "")
                                + " " + drift.element())
                        .replaceAll(" +", " ")
                        .strip())
                .toList();
    }

    private DriftMergeResult merge(String text, HarFileBuilder recording) {
        OpenApiSpec spec = spec(text);
        return DriftMergeResult.of(
                spec,
                Optional.of(folder.resolve("api.yaml")),
                traffic(Optional.of(spec), recording.file()),
                DEFAULT_OPTIONS);
    }

    @Test
    void trafficThatShowsJustWhatTheSpecSaysHasNoDriftAndChangesNoByte() {
        assertThat(drift(SPEC.formatted("3.0.3"), whole())).isEmpty();
        assertThat(merge(SPEC.formatted("3.0.3"), whole()).yamlText()).hasValue(SPEC.formatted("3.0.3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DELETE /v1/castles/2 | `` | 204 | `` | undocumented-operation DELETE /castles/{id}
            GET /v1/castles/2/rooms/3 | `` | 200 | {'a':1} | undocumented-operation GET /castles/{id}/rooms/{roomId}
            GET /v1/castles/search | `` | 200 | [] | undocumented-operation GET /castles/search
            GET /v1/castles/2?deep=true | `` | 200 | {'id':2,'name':'a'} | undocumented-parameter query parameter deep
            GET /v1/castles/2 | `` | 404 | {'message':'no'} | undocumented-status response 404
            GET /v1/castles/2 | {'a':1} | 200 | {'id':2,'name':'a'} | undocumented-body request application/json
            GET /v1/castles/2 | `` | 200 | {'id':2,'name':'a','owner':{'seat':{'x':1}}} | undocumented-field response 200 $.owner.seat
            GET /v1/castles/2 | `` | 200 | {'id':2,'name':'a','kind':'palace'} | undocumented-value response 200 $.kind
            GET /v1/castles/2 | `` | 200 | {'id':'2','name':'a'} | wrong-type response 200 $.id
            GET /v1/castles/2 | `` | 200 | {'id':2.5,'name':'a'} | wrong-type response 200 $.id
            GET /v1/castles/2 | `` | 200 | {'id':2,'name':null} | wrong-type response 200 $.name
            GET /v1/castles/2 | `` | 200 | {'id':2,'name':7} | wrong-type response 200 $.name
            GET /v1/castles/2 | `` | 200 | {'id':2,'name':'a','owner':null} | wrong-type response 200 $.owner
            GET /v1/castles/c-2 | `` | 200 | {'id':2,'name':'a'} | wrong-type path parameter id
            GET /v1/castles/2 | `` | 200 | {'id':2} | missing response 200 $.name
            """)
    void eachDifferenceIsReportedOnceAndMergedWithAllThatPeopleWrote(
            String line, String body, int status, String answer, String expected) {
        for (String version : List.of("3.0.3", "3.1.0")) {
            HarFileBuilder recording = whole().call(line, body, status, answer).call(line, body, status, answer);
            assertThat(drift(SPEC.formatted(version), recording)).containsExactly(expected);

            DriftMergeResult merge = merge(SPEC.formatted(version), recording);

            String text = merge.yamlText().orElseThrow();
            assertThat(merge.remaining()).isEmpty();
            assertThat(text)
                    .contains(
                            "# Kept by the castle team.",
                            "description: One castle.   # Do not reword.",
                            "# As agreed.",
                            "# Shown on the gate.",
                            "# Its name",
                            "maxLength: 20",
                            "oldKind: *kind",
                            "info: {title: Castles, version: \"1\"}");
            recording.assertAllowsAll(linted(Json.parseFile(text.getBytes(UTF_8), "merged")));
            assertThat(drift(text, recording)).isEmpty();
        }
    }

    @Test
    void whatWasNeverSeenIsStaleAndStays() {
        String text = SPEC.formatted("3.1.0")
                .replace(
                        "components:\n  schemas",
                        "  /old: {get: {}}\n  /going: {get: {deprecated: true}}\ncomponents:\n  schemas")
                .replace(
                        "        200:",
                        "        204: {description: Empty.}\n        500: {description: Broken.}\n        200:");
        HarFileBuilder recording =
                new HarFileBuilder(folder).get("/v1/castles/1", WHOLE.replace("'oldKind':'keep',", ""));

        assertThat(drift(text, recording))
                .containsExactly(
                        "stale-operation GET /old",
                        "stale-parameter query parameter lang",
                        "stale-status response 204",
                        "stale-field response 200 $.oldKind");
        assertThat(merge(text, recording).yamlText()).hasValue(text);
    }

    @Test
    void aRuleThatPeopleSetIsLeftForThemAndItsSecretIsNotShown() {
        DriftMergeResult merge = merge(
                SPEC.formatted("3.1.0"),
                whole().get("/v1/castles/2", "{'id':2,'name':'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln'}"));

        assertThat(merge.remaining()).singleElement().satisfies(drift -> {
            assertThat(drift.kind()).isEqualTo(SpecDrift.Kind.BROKEN_RULE);
            assertThat(drift.message()).endsWith("got a string");
            assertThat(drift.specLocation()).endsWith("api.yaml:35");
        });
    }

    @Test
    void aNewOperationUsesTheSpecsComponentsAndNullLoosensOnlyItsOwnPlace() {
        JsonNode merged = merge(
                        SPEC.formatted("3.1.0"),
                        whole().get("/v1/castles/1/twin", WHOLE)
                                .get("/v1/castles/2", "{'id':2,'name':'a','owner':null}"))
                .tree();

        assertThat(operation(merged, "GET /castles/{id}/twin")
                        .path("responses")
                        .findPath("$ref")
                        .asText())
                .endsWith("/Castle");
        assertThat(keys(merged.at("/components/schemas"))).containsExactly("Castle", "Owner");
        assertThat(merged.at("/components/schemas/Owner/type").asText()).isEqualTo("object");
    }

    @Test
    void aFieldGoesToTheBranchAndTheHeirThatItWasSeenIn() {
        DriftMergeResult merge = merge("""
                openapi: 3.1.0
                info: {title: a, version: b}
                paths:
                  /a:
                    get:
                      responses:
                        '200': {description: a, content: {application/json: {schema: {oneOf: [{$ref: '#/components/schemas/Keep'}, {required: [x], properties: {x: {}}}]}}}}
                components:
                  schemas:
                    Base: {properties: {id: {}}}
                    Keep: {allOf: [{$ref: '#/components/schemas/Base'}, {required: [walls], properties: {walls: {}}}]}
                """, new HarFileBuilder(folder).get("/a", "{'id':1,'walls':4,'moat':true}"));

        assertThat(keys(merge.tree().at("/components/schemas/Keep/allOf/1/properties")))
                .containsExactly("walls", "moat");
    }

    @Test
    void whatLiesInAnotherFileIsReportedButNotChanged() {
        write(folder.resolve("owner.yaml"), "properties: {name: {type: string}}");
        String text = SPEC.formatted("3.1.0").replace("#/components/schemas/Owner", "owner.yaml");

        DriftMergeResult merge = merge(text, whole().get("/v1/castles/2", "{'id':2,'name':'a','owner':{'age':1}}"));

        assertThat(merge.remaining())
                .singleElement()
                .satisfies(drift -> assertThat(drift.specLocation()).endsWith("owner.yaml:1"));
        assertThat(merge.yamlText()).hasValue(text);
    }

    @Test
    void aRequestThatNobodySawAnsweredIsReportedButLoosensNothing() {
        OpenApiSpec spec = spec(SPEC.formatted("3.1.0"));
        Path collection = write(folder.resolve("c.json"), Json.compact(HarFileBuilder.json("""
                {'info':{},'item':[{'request':'{{base}}/castles/c-1'},{'request':'{{base}}/castles/:id'},
                  {'request':'{{base}}/castles/1?typo=1','response':[{'code':400}]}]}""")));

        DriftMergeResult merge =
                DriftMergeResult.of(spec, Optional.empty(), traffic(Optional.of(spec), collection), DEFAULT_OPTIONS);

        assertThat(merge.found()).map(SpecDrift::element).containsExactly("response 400", "path parameter id");
        assertThat(merge.remaining()).map(SpecDrift::element).containsExactly("path parameter id");
    }

    @Test
    void whatTheSpecMarksAsAPasswordIsHiddenInNewOperationsToo() {
        String text =
                SPEC.formatted("3.1.0").replace("notes: {type: object}", "motto: {type: string, format: password}");

        assertThat(merge(text, new HarFileBuilder(folder).get("/v1/banners", "{'motto':'onwards','colour':'azure'}"))
                        .yamlText()
                        .orElseThrow())
                .doesNotContain("onwards")
                .contains("azure");
    }

    @Test
    void comparingNothingAndMergingIntoSwaggerAreErrors() {
        assertThatThrownBy(() ->
                        drift(SPEC.formatted("3.1.0"), new HarFileBuilder(folder).call("GET /nothing", "", 404, "")))
                .hasMessageContaining("nothing was compared");
        assertThatThrownBy(() -> merge("swagger: '2.0'\npaths: {}", whole())).hasMessageContaining("parley convert");
    }

    @Test
    void aRefusedRequestAndAnotherApiOfTheHostAreNoDrift() {
        String text =
                SPEC.formatted("3.1.0").replace("        200:", "        4XX: {description: Refused.}\n        200:");

        assertThat(drift(
                        text, whole().call("GET /v1/castles/x?y=1", "", 400, "").call("POST /login", "", 204, "")))
                .isEmpty();
    }
}
