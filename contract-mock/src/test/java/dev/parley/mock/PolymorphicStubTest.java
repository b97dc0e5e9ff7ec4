package dev.parley.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.http.Response;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolymorphicStubTest extends CastleMockTest {
    private static final Spec GUARDS = Spec.parse("""
            openapi: 3.0.3
            info: {title: Guards, version: '1'}
            paths:
              /guard:
                get:
                  operationId: getGuard
                  responses:
                    '200':
                      description: One of two
                      content:
                        application/json:
                          schema:
                            oneOf: [{$ref: '#/components/schemas/Archer'}, {$ref: '#/components/schemas/Knight'}]
                            discriminator: {propertyName: kind}
                        text/csv:
                          schema: {type: string}
              /guards:
                get:
                  operationId: watchGuards
                  responses:
                    '200':
                      description: A line for each
                      content:
                        application/x-ndjson:
                          schema: {$ref: '#/components/schemas/Knight'}
              /anything:
                get:
                  operationId: getAnything
                  responses:
                    '200':
                      description: Unknown
                      content: {'*/*': {}}
            components:
              schemas:
                Archer: {type: object, required: [kind, bow], properties: {kind: {type: string}, bow: {type: string}}}
                Knight: {type: object, required: [kind, horse], properties: {kind: {type: string}, horse: {type: string}}}
            """);

    @BeforeEach
    void useGuards() {
        restart(builder().spec(GUARDS));
    }

    @ParameterizedTest
    @CsvSource({"kind, Archer, bow", "kind, Knight, horse", "bow, yew, bow", "horse, Bayard, horse"})
    void aStubGetsTheFieldsOfTheBranchThatItMeansAndOfNoOther(String field, String value, String expected) {
        castles.on("getGuard").respond(200, Map.of(field, value));

        assertThat(json(get("/guard")).fieldNames()).toIterable().containsExactlyInAnyOrder("kind", expected);
    }

    @Test
    void textFindsTheMediaTypeThatItFits() {
        castles.on("getGuard").respond(200, "kind,bow\nArcher,yew");

        assertThat(get("/guard").headers().first("Content-Type")).contains("text/csv");
        assertThat(get("/guard", "Accept", "application/json").status()).isEqualTo(501);
    }

    @Test
    void eachItemOfAStreamIsCompletedAndCheckedForTypos() {
        castles.on("watchGuards").respond(200, List.of(Map.of("horse", "Bayard"), Map.of("horse", "Tencendur")));

        assertThat(get("/guards").bodyText().lines()).hasSize(2).allMatch(line -> line.contains("\"kind\""));
        assertThatThrownBy(() -> castles.on("watchGuards").respond(200, List.of(Map.of("hrose", "x"))))
                .hasMessageContaining("\"horse\"");
    }

    @Test
    void whereTheSpecSaysNothingAStubIsServedAsGiven() {
        castles.on("getAnything")
                .respond(200, Map.of("a", 1))
                .thenRespond(200, "{\"a\":1}")
                .thenRespond(200, "plain");

        for (String expected :
                List.of("application/json {\"a\":1}", "application/json {\"a\":1}", "text/plain plain")) {
            Response response = get("/anything");
            assertThat(response.headers().first("Content-Type").orElseThrow() + " " + response.bodyText())
                    .isEqualTo(expected);
        }
    }
}
