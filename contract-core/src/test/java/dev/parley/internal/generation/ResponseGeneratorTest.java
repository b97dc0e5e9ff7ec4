package dev.parley.internal.generation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SampleSchemas;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.spec.Spec;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ResponseGeneratorTest {
    private final OpenApiSpec spec = OpenApiSpec.of(Spec.parse("""
            openapi: 3.1.0
            paths:
              /castles/{castleId}:
                put:
                  parameters: [{name: castleId, in: path, schema: {type: string}}]
                  requestBody: {content: {application/json: {schema: {type: object}}}}
                  responses:
                    200: {content: {application/json: {schema: {$ref: '#/components/schemas/Castle'}}}}
                    201:
                      headers: {Location: {required: true, schema: {type: string, format: uri}}}
                      content:
                        application/json:
                          schema: {$ref: '#/components/schemas/Castle'}
                          examples:
                            broken: {value: {id: x}}
                            sound: {value: {id: 1}}
                            quoted: {value: '{"id": 2}'}
                    202: {content: {application/json: {schema: {properties: {data: {$ref: '#/components/schemas/Castle'}}}}}}
                    203:
                      content:
                        application/json:
                          schema:
                            oneOf:
                              - {required: [kind], properties: {kind: {const: keep}, floors: {type: integer}}}
                              - {required: [kind], properties: {kind: {const: fort}, guns: {type: integer}}}
                    204: {content: {application/json: {schema: {type: object}}}}
                    206: {content: {'*/*': {schema: {type: string, example: ruin}}}}
                    404: {content: {application/json: {schema: {$ref: '#/components/schemas/Castle'}}}}
              /castles/{id}/rooms:
                get:
                  parameters: [{name: id, in: path, schema: {type: integer}}]
                  responses: {200: {content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Castle'}}}}}}
            components:
              schemas:
                Castle:
                  properties:
                    id: {type: integer}
                    name: {type: string, maxLength: 20}
                    secret: {type: string, writeOnly: true}
                    place: {required: [id], properties: {id: {type: integer}, city: {type: string}}}
                    labels: {additionalProperties: {type: string}}
            """));
    private final OpenApiValidator validator = OpenApiValidator.of(spec, ProjectContext.ofProcess());
    private final ResponseGenerator responseGenerator = new ResponseGenerator(GenerationMode.DEFAULT);

    @Test
    void aSuccessEchoesPathAndBody() {
        JsonNode body = put("42", "{name: Keep, secret: s, place: {city: Blois}, labels: {a: b}, id: 7}", 200);
        assertThat(body.get("id").asInt()).isEqualTo(42);
        assertThat(body.get("name").asText()).isEqualTo("Keep");
        assertThat(body.at("/place/city").asText()).isEqualTo("Blois");
        assertThat(body.get("labels")).isEqualTo(SampleSchemas.json("{a: b}"));
        assertThat(body.has("secret")).isFalse();
        assertThat(put("42", "{}", 202).at("/data/id").asInt()).isEqualTo(42);
    }

    @Test
    void anInvalidValueIsNotEchoedAndNoCallChangesTheNext() {
        JsonNode plain = put("x", "{}", 200);
        assertThat(put("x", "{name: 5, place: {city: Blois}}", 200).findValuesAsText("city"))
                .containsExactly("Blois");
        assertThat(put("x", "{name: 5}", 200)).isEqualTo(plain);
    }

    @Test
    void anErrorOrAnotherResourcesIdEchoesNothing() {
        assertThat(put("42", "{name: Keep}", 404)).isEqualTo(put("43", "{}", 404));
        assertThat(Json.parse(answer(Request.of("GET", "/castles/42/rooms"), 200, Optional.empty())
                                .body())
                        .findValuesAsText("id"))
                .isNotEmpty()
                .doesNotContain("42");
    }

    @Test
    void theResponseMatchesTheBranchThatWasSent() {
        assertThat(put("1", "{kind: fort}", 203).fieldNames()).toIterable().containsExactly("kind", "guns");
    }

    @Test
    void theFirstValidExampleIsServedAsWrittenAfterOneWarning() {
        assertThat(put("42", "{name: Keep}", 201))
                .isEqualTo(put("43", "{}", 201))
                .isEqualTo(SampleSchemas.json("{id: 1}"));
        assertThat(spec.warnings()).singleElement().asString().contains("spec:15: ", "$.id", "an integer");
    }

    @Test
    void anExampleIsChosenByName() {
        Request request = Request.of("PUT", "/castles/42");
        assertThat(answer(request, 201, Optional.of("quoted")).bodyText()).isEqualTo("{\"id\":2}");
        assertThat(answer(request, 201, Optional.of("broken")).bodyText()).contains("\"id\":42");
    }

    @Test
    void aBodilessStatusHasNoBody() {
        assertThat(answer(Request.of("PUT", "/castles/1"), 204, Optional.empty()))
                .isEqualTo(Response.of(204));
    }

    @Test
    void aMediaRangeGetsTheRequestedType() {
        Request request = Request.of("PUT", "/castles/1");
        assertThat(answer(request, 206, Optional.empty()).bodyText()).isEqualTo("ruin");
        assertThat(answer(request.withHeader("Accept", "application/json"), 206, Optional.empty())
                        .bodyText())
                .isEqualTo("\"ruin\"");
    }

    private JsonNode put(String id, String yaml, int status) {
        Request request = Request.of("PUT", "/castles/" + id)
                .withBody("application/json", Json.compact(SampleSchemas.json(yaml)));
        return Json.parse(answer(request, status, Optional.empty()).body());
    }

    private Response answer(Request request, int status, Optional<String> example) {
        ValidatedRequest checked = validator.validateRequest(request);
        Endpoint endpoint = checked.endpoint().orElseThrow();
        Response response = responseGenerator.generateSerialized(
                endpoint, checked.decodedRequest(), status, AcceptHeader.of(request.headers()), example);
        assertThat(validator.validateResponse(endpoint, request.method(), response))
                .isEmpty();
        return response;
    }
}
