package dev.parley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.generation.Generator;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.spec.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseValidationTest {
    private static final Spec SPEC = SmallSpecs.operation("3.0.3", """
            responses: {
              200: {headers: {X-Left: {required: true, schema: {type: integer}}}, content: {application/json: {schema: {type: object}}}},
              2XX: {content: {text/plain: {schema: {type: string}}}},
              404: {description: none},
              4XX: {content: {application/xml: {}}}}""".replace("\n", ""));

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
        200 | 1 | application/json | {} | ok
        200 | few | application/json | {} | type header X-Left
        200 | 1 | application/json | `` | missing-body body
        200 | 1 | text/plain | a | media-type header Content-Type
        201 | 1 | text/plain | `` | ok
        201 | 1 | application/json | {} | media-type header Content-Type
        204 | 1 | text/plain | `` | ok
        204 | 1 | text/plain | a | unexpected-body body
        404 | 1 | text/html | a | undeclared-body? body
        500 | 1 | text/html | a | status status
        """)
    void aResponseIsValidatedAgainstItsStatusOrRange(
            int status, String left, String type, String body, String verdict) {
        assertThat(SmallSpecs.verdict(
                        SPEC, Response.of(status).withHeader("X-Left", left).withBody(type, body)))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "default 204 201, 201",
        "2XX 202, 200",
        "default 302, 302",
        "404 default, 200",
        "500 404, 200",
        "101, 101"
    })
    void theUsualStatusIsASuccessBeforeTheDefault(String keys, int usual) {
        Spec spec = SmallSpecs.operation("3.0.3", "responses: {" + keys.replace(" ", ": {}, ") + ": {}}");
        assertThat(OpenApiSpec.of(spec).operation("x").successStatus()).isEqualTo(usual);
    }

    @Test
    void anOperationThatListsOnlyErrorsMaySucceed() {
        Spec spec = SmallSpecs.operation("3.0.3", "responses: {405: {description: Invalid input}}");
        assertThat(Generator.of(spec).response("x")).isEqualTo(Response.of(200));
        assertThat(SmallSpecs.verdict(spec, Response.of(201).withBody("application/json", "{}")))
                .isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Response.of(500))).isEqualTo("status status");
    }

    @Test
    void aRequiredHeaderMustBeSent() {
        assertThat(SmallSpecs.verdict(SPEC, Response.of(200).withBody("application/json", "{}")))
                .isEqualTo("missing-header header X-Left");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
        text/html, */*;q=0.1 | ok
        application/*;q=0.2 | ok
        application/vnd.maker+json | ok
        application/xml | accept header Accept
        */*, application/json;q=0, text/*;q=0 | accept header Accept
        """)
    void aRequestMustAcceptSomeSuccess(String accept, String verdict) {
        assertThat(SmallSpecs.verdict(SPEC, Request.of("POST", "/x").withHeader("Accept", accept)))
                .isEqualTo(verdict);
    }
}
