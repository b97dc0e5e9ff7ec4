package dev.parley.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.spec.Spec;
import dev.parley.validation.Probe;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    private static final String SCHEMAS = "{string: {type: string}, array: {type: array, items: {type: string}},"
            + " object: {type: object, properties: {a: {type: string}, n: {type: number}, b: {type: boolean}}}}";

    @ParameterizedTest
    @CsvSource({
        "path, simple",
        "path, label",
        "path, matrix",
        "query, form",
        "query, pipeDelimited",
        "query, spaceDelimited",
        "query, deepObject",
        "header, simple",
        "cookie, form"
    })
    void decodingAnEncodedParameterGivesItBack(String in, String style) {
        Random random = new Random(style.hashCode());
        // A header has no escapes, and a delimiter that is itself always escaped cannot stand in a value.
        String alphabet =
                in.equals("header") ? "ab1%+/;" : "ab1%+/;,.=&?#[]\"é😀" + (style.endsWith("Delimited") ? "" : " |");
        for (String type : List.of("string", "array", "object")) {
            for (boolean explode : List.of(true, false)) {
                Spec spec = Probe.spec(
                        "3.1.0",
                        "x-types: %s\npaths: {'/x%s': {get: {parameters: [{name: p, in: %s, style: %s, explode: %s, schema: {$ref: '#/x-types/%s'}}]}}}"
                                .formatted(SCHEMAS, in.equals("path") ? "/{p}" : "", in, style, explode, type));
                Endpoint endpoint = OpenApi.of(spec).operations().get(0);
                for (int i = 0; i < 50; i++) {
                    Call call = new Call(
                            endpoint,
                            List.of(new Call.Argument(endpoint.parameters().get(0), value(type, alphabet, random))),
                            Optional.empty());
                    assertThat(readBack(call).argument("p").map(Json::compact))
                            .as(call.toRequest().target())
                            .isEqualTo(call.argument("p").map(Json::compact));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"application/json", "application/x-www-form-urlencoded", "multipart/form-data", "application/xml"
            })
    void decodingAnEncodedBodyGivesItBack(String type) {
        Random random = new Random(type.hashCode());
        Spec spec = Probe.spec(
                "3.1.0",
                "paths: {/x: {post: {requestBody: {content: {%s: {schema: {properties: %s}}}}}}}"
                        .formatted(type, SCHEMAS));
        Endpoint endpoint = OpenApi.of(spec).operations().get(0);
        Content content = endpoint.requestBody().orElseThrow().contents().get(0);
        for (int i = 0; i < 100; i++) {
            ObjectNode body = Json.object();
            List.of("string", "array", "object")
                    .forEach(name -> body.set(name, value(name, "ab1 %+&=<>\"\r\n-é😀", random)));
            Call call = new Call(
                    endpoint, List.of(), Optional.of(new Body(content, content.mediaType(), Body.Kind.WHOLE, body)));
            assertThat(Json.compact(readBack(call).body().orElseThrow().value()))
                    .isEqualTo(Json.compact(body));
        }
    }

    private static Call readBack(Call call) {
        CheckedRequest checked =
                Checker.of(call.endpoint().spec(), ProjectContext.ofProcess()).request(call.toRequest());
        assertThat(checked.faults()).as(call.toRequest().target()).isEmpty();
        return checked.call().orElseThrow();
    }

    private static JsonNode value(String type, String alphabet, Random random) {
        if (type.equals("object")) {
            return Json.object()
                    .put("a", text(alphabet, random))
                    .put("n", BigDecimal.valueOf(random.nextInt(), 2))
                    .put("b", random.nextBoolean());
        }
        ArrayNode items = Json.array();
        random.ints(1 + random.nextInt(3)).forEach(any -> items.add(text(alphabet, random)));
        return type.equals("array") ? items : items.get(0);
    }

    private static String text(String alphabet, Random random) {
        int[] characters = alphabet.codePoints().toArray();
        return random.ints(1 + random.nextInt(6), 0, characters.length)
                .mapToObj(i -> Character.toString(characters[i]))
                .collect(Collectors.joining());
    }
}
