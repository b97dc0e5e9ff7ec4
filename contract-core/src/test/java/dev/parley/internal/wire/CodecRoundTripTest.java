package dev.parley.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.spec.Spec;
import dev.parley.validation.SmallSpecs;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecRoundTripTest {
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
        // A header has no escapes, and a delimiter that is itself always escaped cannot occur in a value.
        String alphabet =
                in.equals("header") ? "ab1%+/;" : "ab1%+/;,.=&?#[]\"é😀" + (style.endsWith("Delimited") ? "" : " |");
        for (String type : List.of("string", "array", "object")) {
            for (boolean explode : List.of(true, false)) {
                Spec spec = SmallSpecs.spec(
                        "3.1.0",
                        "x-types: %s\npaths: {'/x%s': {get: {parameters: [{name: p, in: %s, style: %s, explode: %s, schema: {$ref: '#/x-types/%s'}}]}}}"
                                .formatted(SCHEMAS, in.equals("path") ? "/{p}" : "", in, style, explode, type));
                Endpoint endpoint = OpenApiSpec.of(spec).operations().get(0);
                for (int i = 0; i < 50; i++) {
                    DecodedRequest request = new DecodedRequest(
                            endpoint,
                            List.of(new DecodedRequest.Argument(
                                    endpoint.parameters().get(0), value(type, alphabet, random))),
                            Optional.empty());
                    assertThat(arguments(readBack(request)))
                            .as(request.toRequest().target())
                            .isEqualTo(arguments(request));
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
        Spec spec = SmallSpecs.spec(
                "3.1.0",
                "paths: {/x: {post: {requestBody: {content: {%s: {schema: {properties: %s}}}}}}}"
                        .formatted(type, SCHEMAS));
        Endpoint endpoint = OpenApiSpec.of(spec).operations().get(0);
        DeclaredContent content =
                endpoint.requestBody().orElseThrow().contents().get(0);
        for (int i = 0; i < 100; i++) {
            ObjectNode body = Json.object();
            List.of("string", "array", "object")
                    .forEach(name -> body.set(name, value(name, "ab1 %+&=<>\"\r\n-é😀", random)));
            DecodedRequest request = new DecodedRequest(
                    endpoint,
                    List.of(),
                    Optional.of(new DecodedBody(content, content.mediaType(), DecodedBody.Kind.WHOLE, body)));
            assertThat(Json.compact(readBack(request).body().orElseThrow().value()))
                    .isEqualTo(Json.compact(body));
        }
    }

    private static DecodedRequest readBack(DecodedRequest request) {
        ValidatedRequest checked = OpenApiValidator.of(request.endpoint().spec(), ProjectContext.ofProcess())
                .validateRequest(request.toRequest());
        assertThat(checked.violations()).as(request.toRequest().target()).isEmpty();
        return checked.decodedRequest().orElseThrow();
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

    private static List<String> arguments(DecodedRequest request) {
        return request.arguments().stream()
                .map(argument -> argument.parameter().name() + "=" + Json.compact(argument.value()))
                .toList();
    }
}
