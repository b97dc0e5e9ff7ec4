package dev.parley.internal.ctr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.spec.Spec;
import dev.parley.validation.Validator;
import dev.parley.validation.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertedCtrFileTest {
    private static final String FERRIES = """
            contract_id: CTR-FERRIES
            version: 2.1.0
            service_name: ferries
            protocol: REST
            base_path: /sea
            metadata: {description: Crossings, owner: harbour}
            authentication: {type: bearer, scheme: JWT}
            endpoints:
              - operation_id: book
                method: POST
                path: /bookings
                request_body:
                  required: true
                  content:
                    application/json:
                      schema: {$ref: '#/components/schemas/Booking'}
                responses:
                  201: {description: Booked}
                rate_limit: {requests: 5, window: 1m}
            components:
              schemas:
                Booking:
                  type: object
                  properties:
                    seats: {type: integer, minimum: 1}
            """;

    @TempDir
    Path folder;

    private Spec load(String name, String text) throws IOException {
        return Spec.load(Files.writeString(folder.resolve(name), text));
    }

    private static List<Violation> violations(Spec spec, String header, String credential, String body) {
        Request request = Request.of("POST", "/sea/bookings")
                .withHeader(header, credential)
                .withBody("application/json", body);
        return Validator.of(spec).validate(request).violations();
    }

    @Test
    void aCtrFileIsASpecWhoseMessagesGiveItsOwnLines() throws IOException {
        Spec spec = load("ferries.ctr.yaml", FERRIES);

        assertThat(spec.title() + " " + spec.version() + " " + spec.operation("book"))
                .isEqualTo("ferries 2.1.0 POST /bookings");
        assertThat(violations(spec, "Authorization", "Bearer x", "{\"seats\": 2}"))
                .isEmpty();
        assertThat(violations(spec, "Authorization", "Basic x", "{\"seats\": 0}"))
                .map(Object::toString)
                .satisfiesExactly(
                        credentials -> assertThat(credentials).contains("ferries.ctr.yaml:7"),
                        seats -> assertThat(seats).contains("ferries.ctr.yaml:25"));
        assertThat(spec.warnings()).isEmpty();
    }

    @Test
    void aTokenInAnotherHeaderIsAskedForThere() throws IOException {
        Spec spec = load("a.yaml", FERRIES.replace("scheme: JWT", "header_name: X-Token"));

        assertThat(violations(spec, "X-Token", "x", "{}")).isEmpty();
        assertThat(violations(spec, "Authorization", "Bearer x", "{}")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: integer                 | 1
            type: integer, nullable: true | 0
            type: [integer, 'null']       | 0
            """)
    void eitherVersionsSyntaxForNullIsUnderstood(String spelling, int faults) throws IOException {
        Spec spec = load("a.yaml", FERRIES.replace("type: integer", spelling));

        assertThat(violations(spec, "Authorization", "Bearer x", "{\"seats\": null}"))
                .hasSize(faults);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: bearer    | type: digest     | :7: The authentication's type cannot be "digest". Use bearer or basic.
            authentication: | authentification: | :7: "authentification" is not a key of this CTR file. The nearest is "authentication".
            request_body:   | requestBody:     | :12: "requestBody" is not a key of this endpoint. The nearest is "request_body".
            authentication: | auth:            | :7: "auth" is not a key of this CTR file.
            request_body:   | takes:           | :12: "takes" is not a key of this endpoint.
            rate_limit:     | query_params:    | :19: "query_params" is not a key of this endpoint.
            description: Booked | schema: {}   | :18: "schema" is not allowed here. Write a body as content:
            content:        | schema:          | :14: "schema" is not allowed here.
            schema: {$ref   | items: {$ref     | :16: "items" is not allowed here.
            method: POST    | method: SEND     | :10: "SEND" is not a method.
            path: /bookings | x-path: /b       | :9: This endpoint has no "path".
            protocol: REST  | protocol: AMQP   | :4: Parley checks HTTP
            endpoints:      | x-endpoints:     | :1: A CTR file needs a list of "endpoints".
            components:     | '  - {method: POST, path: /bookings}\\nx-components:' | :20: POST /bookings is also at line 9.
            """)
    void aProblemThatWouldLeaveSomethingUncheckedIsRefused(String right, String wrong, String message) {
        assertThatThrownBy(() -> load("a.yaml", FERRIES.replace(right, wrong.replace("\\n", "\n"))))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("a.yaml" + message);
    }

    @Test
    void otherProblemsAreWarnings() throws IOException {
        Spec spec = load("a.yaml", FERRIES.replace("2.1.0", "2.10").replace("1m", "soon") + "author: harbour");

        assertThat(spec.warnings())
                .satisfiesExactly(
                        version -> assertThat(version).contains("a.yaml:2: The version 2.10 is not a semantic version"),
                        window -> assertThat(window).contains("a.yaml:19: \"window\" cannot be \"soon\""),
                        author -> assertThat(author).contains("a.yaml:26: \"author\" is not a key"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.har      | {"log": {"entries": []}}              | is a HAR file, not a spec. Write a spec from it with `parley infer
            a.json     | {"info": {}, "item": []}              | is a Postman collection, not a spec. Write a spec from it with `parley infer
            a.json     | {"consumer": {}, "interactions": []}  | is a Pact file, not a spec. Make fixtures of it with `parley fixtures import
            pacto.yaml | pactoVersion: "1.0"                   | is a service manifest, not a spec. `parley lint`
            a.yaml     | asyncapi: 3.0.0                       | Parley reads Swagger 2.0, OpenAPI 3.0 to 3.2 and CTR files
            a.md       | a: b: c                               | Parley reads Swagger 2.0, OpenAPI 3.0 to 3.2 and CTR files
            """)
    void theErrorForAnotherKindOfFileNamesTheCommandThatReadsIt(String name, String text, String message) {
        assertThatThrownBy(() -> load(name, text))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(message);
    }
}
