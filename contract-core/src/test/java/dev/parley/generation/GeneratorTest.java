package dev.parley.generation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.spec.Spec;
import dev.parley.validation.Validation;
import dev.parley.validation.Validator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
    private static final String THING =
            "{type: object, required: [name, note, sizes], properties: {name: {type: string}, note: {type: [string, 'null']}, sizes: {type: array, items: {type: integer}}, open: {type: boolean}, place: {type: object, properties: {city: {type: string}}}}}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/json",
                "application/problem+json",
                "application/xml",
                "application/x-www-form-urlencoded",
                "multipart/form-data",
                "application/x-ndjson",
                "text/event-stream",
                "text/plain",
                "application/octet-stream",
                "*/*"
            })
    void everyKindOfBodyIsValidOnceSerialized(String type) {
        for (String media : List.of("{schema: " + THING + "}", "{}")) {
            String content = "{'" + type + "': " + media + "}";
            assertValid(spec(
                    "/it",
                    "requestBody: {required: true, content: " + content + "}, responses: {200: {content: " + content
                            + "}}"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "in: path",
                "in: path, style: label",
                "in: path, style: matrix, explode: true",
                "in: query",
                "in: query, explode: false",
                "in: query, style: deepObject",
                "in: header",
                "in: cookie"
            })
    void everyKindOfParameterIsValidOnceSerialized(String place) {
        for (String schema : List.of(
                "{type: [string, 'null'], examples: ['', \"é\\n\"]}",
                "{type: number}",
                "{enum: ['', a]}",
                "{type: array, items: {type: integer}}",
                "{type: object, properties: {a: {type: integer}}}")) {
            assertValid(spec(
                    place.contains("path") ? "/it/{p}" : "/it",
                    "parameters: [{name: p, required: true, " + place + ", schema: " + schema
                            + "}], responses: {204: {headers: {X-P: {required: true, schema: " + schema + "}}}}"));
        }
    }

    @Test
    void aRequestHasItsOptionalPartsUnlessItIsMinimal() {
        Generator generator = Generator.of(
                spec(
                        "/it",
                        "security: [{}, {key: [], basic: []}], parameters: [{name: q, in: query, example: moat}], requestBody: {content: {application/json: {example: [1]}}}"));
        Request full = generator.request("it");
        assertThat(full.target()).isEqualTo("/it?q=moat&key=placeholder");
        assertThat(full.headers().first("Authorization")).hasValue("Basic dXNlcjpwbGFjZWhvbGRlcg==");
        assertThat(full.bodyText()).isEqualTo("[1]");
        assertThat(generator.withoutExamples().request("it").query("q"))
                .isNotEmpty()
                .doesNotContain("moat");
        assertThat(generator.minimal().request("it")).isEqualTo(Request.of("POST", "/it"));
    }

    @Test
    void statusAndMediaTypeCanBeChosen() {
        String content = "{content: {text/plain: {example: text}, application/json: {example: [1]}}}";
        Generator generator =
                Generator.of(spec("/it", "requestBody: " + content + ", responses: {201: {}, 4XX: " + content + "}"));
        assertThat(generator.response("it").status()).isEqualTo(201);
        assertThat(generator.response("it", 404).bodyText()).isEqualTo("[1]");
        assertThat(generator.response("it", 404, "text/plain").bodyText()).isEqualTo("text");
        assertThat(generator.request("it", "text/plain").bodyText()).isEqualTo("text");
        assertThatThrownBy(() -> generator.request("it", "text/csv"))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("It has text/plain, application/json");
    }

    @Test
    void aFileThatIsDeclaredAsJsonIsJson() {
        Spec spec = spec(
                "/it", "responses: {200: {content: {application/json: {schema: {type: string, format: binary}}}}}");
        assertThat(Generator.of(spec).response("it").bodyText()).matches("\"[\\w .]+\"");
    }

    @Test
    void aRequiredHeaderThatCannotBeSentIsReported() {
        Generator generator = Generator.of(
                spec("/it", "parameters: [{name: p, in: header, required: true, schema: {const: \"a\\nb\"}}]"));
        assertThatThrownBy(() -> generator.request("it"))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("cannot generate the header p");
    }

    private static void assertValid(Spec spec) {
        Generator full = Generator.of(spec);
        for (Generator generator : List.of(full, full.seed(1), full.minimal())) {
            Exchange exchange = generator.exchange("it");
            Validation result = Validator.of(spec).validate(exchange.request(), exchange.response());
            assertThat(result.isValid()).as(result::toString).isTrue();
        }
    }

    private static Spec spec(String path, String operation) {
        return Spec.parse("""
                openapi: 3.1.0
                components: {securitySchemes: {key: {type: apiKey, in: query, name: key}, basic: {type: http, scheme: basic}}}
                paths: {'%s': {post: {operationId: it, %s}}}
                """.formatted(path, operation));
    }
}
