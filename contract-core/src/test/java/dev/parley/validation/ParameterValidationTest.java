package dev.parley.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.text.Text;
import dev.parley.spec.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterValidationTest {
    private static final String LIST = "{type: array, maxItems: 2, items: {type: integer}}";
    private static final String BOX =
            "{type: object, required: [w], properties: {w: {type: integer}, tags: " + LIST + "}}";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
        schema: {type: integer} | p=-7 | p=7x | type query parameter p
        schema: {type: integer} | p=1 | p=1&p=2 | type query parameter p
        schema: {type: boolean} | p=true | p=yes | type query parameter p
        schema: {type: string, enum: ['1', a b]} | p=1 | p=a%2Bb | enum query parameter p
        schema: {enum: [1, two]} | p=1 | p=2 | enum query parameter p
        schema: {oneOf: [{type: integer}, {type: string, enum: [all]}]} | p=5 | p=some | enum query parameter p
        schema: {type: integer}, allowEmptyValue: true | p= | p=a | type query parameter p
        schema: {type: string}, required: true | p= | `` | missing-parameter query parameter p
        schema: LIST | p=1&p=2 | p=1,2 | type query parameter p[0]
        schema: LIST, explode: false | p=1,2 | p=1&p=2 | syntax query parameter p
        schema: LIST, explode: false | p= | p=1%2C2 | encoded-delimiter? query parameter p
        schema: LIST, style: pipeDelimited | p=1%7C2 | p=1%7C2%7C3 | max-items query parameter p
        schema: LIST, style: spaceDelimited | p=1+2 | p=1%20b | type query parameter p[1]
        schema: BOX | w=1&tags=1&tags=2 | tags=1 | required query parameter p.w
        schema: BOX, explode: false | p=w,1 | p=w | type query parameter p
        schema: BOX, style: deepObject | p[w]=1&p[tags][]=1&p[tags][]=2 | p%5Bw%5D=1&p[tags][0]=x | type query parameter p.tags[0]
        schema: {type: object, additionalProperties: {type: integer}} | a=1&b=2 | a=x | type query parameter p.a
        content: {application/json: {schema: BOX}} | p=%7B%22w%22:1%7D | p=%7Bw | syntax query parameter p
        schema: {type: string} | p=1 | q=1 | unknown-parameter? query parameter q
        """)
    void aQueryIsReadByItsStyle(String declaration, String good, String bad, String verdict) {
        Spec spec = SmallSpecs.operation("3.0.3", "parameters: [{name: p, in: query, " + expand(declaration) + "}]");
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", "/x?" + good))).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", "/x?" + bad))).isEqualTo(verdict);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " | ", textBlock = """
        schema: BOX, explode: true | w=1 | w,1 | type
        schema: LIST, style: label | .1,2 | 1,2 | syntax
        schema: LIST, style: label | .1.2 | .1.b | type
        schema: {type: number}, style: label | .1.5 | .x | type
        schema: LIST, style: matrix | ;p=1,2 | ;q=1,2 | syntax
        schema: BOX, style: matrix, explode: true | ;w=1 | ;w=a | type
        """)
    void aPathIsReadByItsStyle(String declaration, String good, String bad, String code) {
        Spec spec = SmallSpecs.spec(
                "3.0.3", "paths: {'/{p}': {get: {parameters: [{name: p, in: path, " + expand(declaration) + "}]}}}");
        assertThat(SmallSpecs.verdict(spec, Request.of("GET", "/" + good))).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Request.of("GET", "/" + bad))).startsWith(code + " path parameter p");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
        csv | p=1,2 | p=1,b
        ssv | p=1%202 | p=1,2
        tsv | p=1%092 | p=1%202
        pipes | p=1%7C2 | p=1,2
        multi | p=1&p=2 | p=1,2
        """)
    void swaggerHasCollectionFormats(String format, String good, String bad) {
        Spec spec = SmallSpecs.operation(
                "2.0",
                "parameters: [{name: p, in: query, required: true, type: array, items: {type: integer}, collectionFormat: "
                        + format + "}]");
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", "/x?" + good))).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", "/x?" + bad))).startsWith("type query parameter p[");
        assertThat(spec.warnings()).isEmpty();
    }

    @Test
    void headerLinesAreJoinedAndNamesHaveNoCase() {
        Spec spec = SmallSpecs.operation(
                "3.0.3",
                expand(
                        "parameters: [{name: X-Ids, in: header, required: true, schema: LIST}, {name: Accept, in: header, required: true}]"));
        Request request = Request.of("POST", "/x");
        assertThat(SmallSpecs.verdict(spec, request.withHeader("x-ids", "1, 2")))
                .isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, request.withHeaders(Headers.of("x-ids", "1, 2", "X-IDS", "3"))))
                .isEqualTo("max-items header X-Ids");
    }

    @Test
    void anOperationsParameterReplacesItsPaths() {
        Spec spec = SmallSpecs.spec(
                "3.0.3",
                "paths: {/x: {parameters: [{name: p, in: query, required: true}], get: {parameters: [{name: p, in: query}]}, put: {}}}");
        assertThat(SmallSpecs.verdict(spec, Request.of("GET", "/x"))).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Request.of("PUT", "/x"))).isEqualTo("missing-parameter query parameter p");
    }

    @Test
    void theWholeQueryCanBeOneParameter() {
        Spec spec = SmallSpecs.operation(
                "3.2.0",
                expand(
                        "parameters: [{name: all, in: querystring, content: {application/x-www-form-urlencoded: {schema: BOX}}}]"));
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", "/x?w=1"))).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", "/x?w=a"))).isEqualTo("type query string all.w");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
        /x?key=k | Cookie: a=1; sid=s | ok
        /x | Authorization: bearer t | ok
        /x?key=k | X-Other: 1 | credentials credentials
        /x?key= | Cookie: sid=s | credentials credentials
        /x | Authorization: Basic dTpw | credentials credentials
        /x | Authorization: Bearer | credentials credentials
        """)
    void securityIsAlternativesOfCombinations(String target, String header, String verdict) {
        Spec spec = SmallSpecs.spec("3.0.3", """
                security: [{key: [], session: []}, {token: []}]
                paths: {/x: {get: {}, put: {security: []}, post: {security: [{token: []}, {}]}}}
                components:
                  securitySchemes:
                    key: {type: apiKey, in: query, name: key}
                    session: {type: apiKey, in: cookie, name: sid}
                    token: {type: oauth2, flows: {}}
                """);
        Headers headers =
                Headers.of(Text.before(header, ':'), Text.after(header, ':').strip());
        assertThat(SmallSpecs.verdict(spec, Request.of("GET", target).withHeaders(headers)))
                .isEqualTo(verdict);
        assertThat(SmallSpecs.verdict(spec, Request.of("PUT", target))).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", target))).isEqualTo("ok");
    }

    @Test
    void anOperationThatDescribesItsAuthorizationHeaderTakesAnyForm() {
        Spec spec = SmallSpecs.spec(
                "3.0.3",
                "security: [{t: []}]\ncomponents: {securitySchemes: {t: {type: oauth2}}}\n"
                        + "paths: {/x: {get: {parameters: [{name: Authorization, in: header}]}}}");
        assertThat(SmallSpecs.verdict(spec, Request.of("GET", "/x").withHeader("Authorization", "t")))
                .isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Request.of("GET", "/x"))).isEqualTo("credentials credentials");
    }

    private static String expand(String declaration) {
        return declaration.replace("LIST", LIST).replace("BOX", BOX);
    }
}
