package dev.parley.analysis.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.spec.Spec;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class OperationChangesTest {
    private static final LocalDate TODAY = LocalDate.of(2030, 6, 1);
    private static final String SPEC = """
            openapi: 3.1.0
            info: {version: '%s'}
            paths: %s
            components:
              securitySchemes:
                key: {type: apiKey, in: header, name: X-Key}
                sameKey: {type: apiKey, in: header, name: x-key}
                basic: {type: http, scheme: basic}
                oauth: {type: oauth2, flows: {clientCredentials: {tokenUrl: /token}}}
                moved: {type: oauth2, flows: {clientCredentials: {tokenUrl: /v2/token}}}
            """;

    @ParameterizedTest
    @CsvFileSource(resources = "/diff/operations.txt", delimiterString = " | ", quoteCharacter = '`')
    void eachChangeToAnOperationHasItsCodeAndLevel(String old, String updated, String expected) {
        assertThat(DiffTestSpecs.summary(Diff.between(spec("1.0.0", old), spec("1.0.0", updated), TODAY)))
                .isEqualTo(expected.replace("nothing", ""));
    }

    @Test
    void aSwaggerFileAndItsOpenApiFormAreTheSame() {
        Spec swagger = Spec.parse("""
                swagger: '2.0'
                basePath: /v1
                consumes: [application/x-www-form-urlencoded]
                securityDefinitions: {o: {type: oauth2, flow: application, tokenUrl: /token}}
                paths:
                  /keeps/{id}:
                    post:
                      security: [{o: [write]}]
                      parameters:
                        - {name: id, in: path, type: integer, minimum: 0, exclusiveMinimum: true}
                        - {name: tags, in: query, type: array, items: {type: string}, collectionFormat: pipes}
                        - {name: name, in: formData, type: string, required: true}
                      responses: {200: {schema: {type: string, x-nullable: true}}}
                """);
        Spec openApi = spec("", """
                {'/keeps/{keep}': {post: {servers: [{url: 'https://example.com/v1'}], security: [{oauth: [write]}],
                  parameters: [{name: keep, in: path, schema: {type: integer, minimum: 1}},
                    {name: tags, in: query, style: pipeDelimited, schema: {type: array, items: {type: string}}}],
                  requestBody: {required: true, content: {application/x-www-form-urlencoded: {schema: {type: object, required: [name], properties: {name: {type: string}}}}}},
                  responses: {200: {content: {application/json: {schema: {type: [string, 'null']}}}}}}}}""");

        assertThat(Diff.between(swagger, openApi).changes()).isEmpty();
        assertThat(Diff.between(openApi, swagger).changes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1.4.2, 2.0.0, MAJOR,", "1.4.2, 1.5.0, MAJOR, 2.0.0", "1.4.2, 1.4.3, MINOR, 1.5.0", "1.9, 1.10, MINOR,",
                "0.3.1, 0.4.0, MAJOR,",
        "0.3.1, 0.3.2, MAJOR, 0.4.0", "v1, v1, MINOR,", "v1, v1, MAJOR, 2.0.0", "2.0.0-rc.1, 2.0.0, MAJOR,",
                "2.0.0, 1.0.0, MINOR, 2.1.0",
        "2030-01-01, 2030-06-01, MAJOR,", "2030-01-01, 2030-01-01, MAJOR, a new version", "1.0.0, 1.0.1, PATCH,",
                "1.0.0, 1.0.0, NONE,", "1.0.0, 0.9.0, PATCH, 1.0.0"
    })
    void theVersionIsCheckedAgainstTheBump(String old, String updated, Bump bump, String calledFor) {
        String paths = bump == Bump.MAJOR ? "{}" : bump == Bump.MINOR ? "{/a: {get: {}, put: {}}}" : "{/a: {get: {}}}";

        Diff diff = Diff.between(spec(old, "{/a: {get: {}}}"), spec(updated, paths));

        assertThat(diff.bump()).isEqualTo(bump);
        assertThat(diff.changes().stream()
                        .filter(change -> change.code().equals("version-not-bumped"))
                        .map(change -> change.message().replaceAll(".* call for |\\.$", "")))
                .isEqualTo(Stream.ofNullable(calledFor).toList());
    }

    /** Takes all paths, or the fields of one operation. */
    private static Spec spec(String version, String paths) {
        return Spec.parse(SPEC.formatted(
                version, paths.startsWith("{") ? paths : "{/it: {post: {" + paths.replace("plain", "") + "}}}"));
    }
}
