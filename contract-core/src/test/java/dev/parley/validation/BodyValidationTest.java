package dev.parley.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Request;
import dev.parley.spec.Spec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyValidationTest {
    private static final String BOX =
            "{type: object, required: [w], properties: {w: {type: integer}, tags: {type: array, items: {type: integer}}}}";

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
        application/json | schema: BOX | {"w": 1} | {"w": 1} x | syntax body
        application/problem+json | schema: BOX | {"w": 1} | {} | required $.w
        application/x-www-form-urlencoded | schema: BOX | w=1&tags=1&tags=2 | w=1&tags=a | type $.tags[0]
        application/x-www-form-urlencoded | schema: {properties: {b: BOX}} | b=%7B%22w%22:1%7D | b[w]=a | type $.b.w
        application/x-www-form-urlencoded | schema: {properties: {b: BOX}} | w=1 | w=a | type $.b.w
        application/x-www-form-urlencoded | schema: BOX, encoding: {tags: {explode: false}} | w=1&tags=1,2 | w=1&tags=1,b | type $.tags[1]
        application/x-www-form-urlencoded | schema: {properties: {a: {}}, additionalProperties: false} | a=1 | b=1 | additional-properties $.b
        text/plain | schema: {type: integer} | 12 | twelve | type $
        text/plain | schema: {type: string, maxLength: 2} | éé | abc | max-length $
        application/octet-stream | schema: {type: string, format: binary, maxLength: 2} | é | éé | max-length $
        application/xml | schema: BOX | <b><w> 1 </w><tags>1</tags><tags>2</tags></b> | <b><w>a</w></b> | type $.w
        application/xml | schema: BOX | <n:b xmlns:n="urn:n"><n:w>1</n:w></n:b> | <b><w>1</b> | syntax body
        application/xml | schema: {required: [id], properties: {id: {type: integer, xml: {attribute: true}}}} | <b id="1"/> | <b><id>1</id></b> | required $.id
        application/xml | schema: {properties: {t: {type: array, xml: {wrapped: true, name: ts}, items: {type: integer}}}} | <b><ts><t>1</t></ts></b> | <b><ts><t>a</t></ts></b> | type $.t[0]
        application/x-ndjson | schema: BOX | {"w": 1}~{"w": 2}~ | {"w": 1}~{} | required $[1].w
        application/jsonl | itemSchema: BOX | {"w": 1}~{"w": 2} | {"w": 1}~{"w": "a"} | type $[1].w
        text/event-stream | schema: BOX | : hello~data: {"w":~data: 1}~~data: [DONE]~~ | data: {}~~ | required $[0].w
        text/event-stream | itemSchema: {properties: {event: {enum: [tick]}, retry: {type: integer}}} | event: tick~retry: 5~~ | event: tock~~ | enum $[0].event
        """)
    void aBodyIsReadByItsMediaType(String type, String media, String good, String bad, String verdict) {
        Spec spec = taking(type, media.replace("BOX", BOX));
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", "/x").withBody(type, good.replace('~', '\n'))))
                .isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", "/x").withBody(type, bad.replace('~', '\n'))))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
        image/png | {"w": 1} | --b-- | ok
        image/gif | {"w": 1} | --b-- | media-type Content-Type of part scan
        image/png | {"w": "a"} | --b-- | type $.box.w
        image/png | {"w": 1} | --c-- | syntax body
        """)
    void aMultipartBodyFollowsItsEncoding(String scanType, String box, String end, String verdict) {
        Spec spec = taking(
                "multipart/form-data",
                "encoding: {scan: {contentType: 'image/png, image/jpeg'}}, schema: {required: [scan, n], properties: {box: "
                        + BOX + ", scan: {type: string, format: binary}, n: {type: array, items: {type: integer}}}}");
        String body = String.join(
                "\r\n",
                "--b",
                "Content-Disposition: form-data; name=\"scan\"; filename=\"a;b.png\"",
                "Content-Type: " + scanType,
                "",
                "--bytes",
                "--b",
                "content-disposition: form-data; name=box",
                "",
                box,
                "--b",
                "Content-Disposition: form-data; name=\"n\"",
                "",
                "1",
                end,
                "");
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", "/x").withBody("multipart/form-data; boundary=b", body)))
                .isEqualTo(verdict);
    }

    @Test
    void compressionAndCharsetsAreUndone() throws IOException {
        Spec spec = taking("application/json", "schema: {const: é}");
        Request latin = Request.of("POST", "/x").withBody("application/json; charset=ISO-8859-1", "\"é\"");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("\"é\"".getBytes(UTF_8));
        }
        assertThat(SmallSpecs.verdict(spec, latin)).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(
                        spec,
                        latin.withBody("application/json", packed.toByteArray())
                                .withHeader("Content-Encoding", "gzip")))
                .isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, latin.withHeader("Content-Encoding", "gzip")))
                .isEqualTo("syntax body");
        assertThat(SmallSpecs.verdict(spec, latin.withHeader("Content-Type", "application/json")))
                .isEqualTo("syntax body");
        assertThat(SmallSpecs.verdict(spec, latin.withHeader("Content-Type", "application/json; charset=none")))
                .isEqualTo("syntax body");
    }

    @Test
    void aWildcardWithAnObjectSchemaRejectsAnHtmlPage() {
        Spec spec = taking("*/*", "schema: " + BOX);
        assertThat(SmallSpecs.verdict(spec, SmallSpecs.post("{\"w\": 1}"))).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Request.of("POST", "/x").withBody("text/html", "<p>Sign in</p>")))
                .isEqualTo("type $");
    }

    @Test
    void aBodyMustBeDeclaredAndARequiredOneSent() {
        assertThat(SmallSpecs.verdict(taking("application/json", "schema: {}"), Request.of("POST", "/x")))
                .isEqualTo("missing-body body");
        assertThat(SmallSpecs.verdict(taking("text/plain", "schema: {}"), SmallSpecs.post("1")))
                .isEqualTo("media-type header Content-Type");
        assertThat(SmallSpecs.verdict(SmallSpecs.operation("3.0.3", "responses: {}"), SmallSpecs.post("1")))
                .isEqualTo("unexpected-body body");
    }

    @Test
    void swaggerListsItsBodyAndFormAsParameters() {
        Spec body = SmallSpecs.operation(
                "2.0",
                "parameters: [{name: b, in: body, schema: {properties: {a: {type: string, x-nullable: true}}}}]");
        assertThat(SmallSpecs.verdict(body, SmallSpecs.post("{\"a\": null}"))).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(body, SmallSpecs.post("{\"a\": 1}"))).isEqualTo("type $.a");
        Spec form = SmallSpecs.operation(
                "2.0", "parameters: [{name: n, in: formData, required: true, type: array, items: {type: integer}}]");
        Request request = Request.of("POST", "/x");
        assertThat(SmallSpecs.verdict(form, request.withBody("application/x-www-form-urlencoded", "n=1,2")))
                .isEqualTo("ok");
        assertThat(SmallSpecs.verdict(form, request.withBody("application/x-www-form-urlencoded", "m=1")))
                .isEqualTo("required $.n");
    }

    private static Spec taking(String type, String media) {
        return SmallSpecs.operation(
                "3.2.0", "requestBody: {required: true, content: {'" + type + "': {" + media + "}}}");
    }
}
