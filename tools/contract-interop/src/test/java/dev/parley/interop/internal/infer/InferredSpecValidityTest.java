package dev.parley.interop.internal.infer;

import static dev.parley.interop.internal.infer.HarFileBuilder.DEFAULT_OPTIONS;
import static dev.parley.interop.internal.infer.HarFileBuilder.linted;
import static dev.parley.interop.internal.infer.HarFileBuilder.traffic;
import static dev.parley.interop.internal.infer.HarFileBuilder.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.generation.Generator;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlWriter;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.infer.drift.DriftMergeResult;
import dev.parley.interop.internal.infer.drift.SpecDrift;
import dev.parley.interop.internal.infer.drift.SpecDriftDetector;
import dev.parley.interop.internal.infer.openapi.SpecInferenceOptions;
import dev.parley.interop.internal.infer.schema.OutputSchemaDialect;
import dev.parley.mock.ApiMock;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For any traffic, the inferred spec passes lint and allows that traffic. */
class InferredSpecValidityTest {
    private static final String[] PIECES = {
        "castles",
        "rooms",
        "1",
        "22",
        "me",
        "search",
        "ann",
        "bob",
        "v1",
        "api",
        "7.json",
        "a%20b",
        "",
        "a,b",
        "%7Bx%7D",
        "2024-05-01",
        "%C3%A9",
        "a%2Fb"
    };
    private static final String[] KEYS = {
        "id",
        "name",
        "data",
        "items",
        "rooms",
        "en",
        "de",
        "17",
        "",
        "a b",
        "$ref",
        "type",
        "password",
        "__proto__",
        "é",
        "properties",
        "<<"
    };
    private static final String[] TEXTS = {
        "",
        "ann",
        "1",
        "-0",
        "007",
        "1.50",
        "1e3",
        "true",
        "null",
        " ",
        "a,b",
        "2024-05-01",
        "2024-05-01T10:00:00Z",
        "a@b.example",
        "https://a.example/b",
        "3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b",
        "10.0.0.1",
        "{{x}}",
        "[redacted]",
        "{}",
        "[1]",
        "ü",
        "99999999999999999999"
    };
    private static final String[] NUMBERS = {"0", "-7", "1.0", "2.5", "1e3", "3000000000", "9223372036854775808"};

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("infer.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anySpecAdmitsItsOwnTrafficInAnyOrderAndHasNoDriftFromIt(int seed) {
        Random random = new Random(seed);
        HarFileBuilder recording = recording(random);
        SpecInferenceOptions preferences = new SpecInferenceOptions(
                "", seed % 2 == 0 ? OutputSchemaDialect.OPENAPI_3_0 : OutputSchemaDialect.OPENAPI_3_1, List.of(), true);

        JsonNode spec = recording.spec(preferences);

        HarFileBuilder shuffled = new HarFileBuilder(folder);
        Collections.shuffle(recording.exchanges, random);
        recording.exchanges.forEach(exchange -> shuffled.add(exchange.request(), exchange.response()));
        assertThat(Json.pretty(SpecInference.infer(shuffled.traffic(), preferences)))
                .isEqualTo(Json.pretty(spec));
        OpenApiSpec loaded = OpenApiSpec.of(Spec.parse(Json.pretty(spec)));
        assertThat(new SpecDriftDetector(loaded, traffic(Optional.of(loaded), shuffled.file()), preferences)
                        .observedDrift())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aMergeAdmitsTheOldTrafficAndTheNewUnlessItSaysWhatItLeft(int seed) {
        Random random = new Random(seed);
        HarFileBuilder old = recording(random);
        Path file = write(
                folder.resolve("api.yaml"),
                YamlWriter.write(SpecInference.infer(
                        old.traffic(),
                        new SpecInferenceOptions(
                                "",
                                seed % 2 == 0 ? OutputSchemaDialect.OPENAPI_3_0 : OutputSchemaDialect.OPENAPI_3_1,
                                List.of(),
                                false))));
        HarFileBuilder later = new HarFileBuilder(folder);
        old.exchanges.forEach(exchange -> later.add(
                exchange.request(),
                exchange.response().hasBody()
                        ? exchange.response().withBody("application/json", Json.compact(value(random, 3)))
                        : exchange.response()));
        later.get(old.exchanges.get(0).request().path() + "/added/1/by/merge", Json.compact(value(random, 3)));
        OpenApiSpec spec = OpenApiSpec.read(SpecFileLocation.of(file), ProjectContext.ofProcess());

        DriftMergeResult merge =
                DriftMergeResult.of(spec, Optional.of(file), traffic(Optional.of(spec), later.file()), DEFAULT_OPTIONS);

        Spec merged = linted(Json.parseFile(merge.yamlText().orElseThrow().getBytes(UTF_8), "merged"));
        old.assertAllowsAll(merged);
        assertThat(merge.found()).isNotEmpty();
        if (merge.remaining().isEmpty()) {
            later.assertAllowsAll(merged);
        }
        assertThat(merge.remaining()).allMatch(drift -> drift.kind() == SpecDrift.Kind.BROKEN_RULE);
    }

    @Test
    void theTrafficOfAMockGivesBackItsOperations() {
        Path source = write(folder.resolve("source.yaml"), """
                openapi: 3.1.0
                info: {title: Castles, version: '1'}
                security: [{token: []}]
                paths:
                  /castles:
                    get:
                      parameters: [{name: region, in: query, schema: {type: array, items: {type: string}}}]
                      responses: {'200': {description: a, content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Castle'}}}}}}
                    post:
                      requestBody: {required: true, content: &castle {application/json: {schema: {$ref: '#/components/schemas/Castle'}}}}
                      responses: {'201': {description: a, content: *castle}}
                  /castles/{castleId}/plans:
                    put:
                      parameters: [{name: castleId, in: path, required: true, schema: {type: string, format: uuid}}]
                      requestBody: {content: {multipart/form-data: {schema: {properties: {plan: {type: string, format: binary}, scale: {type: number}}}}}}
                      responses: {'200': {description: a, content: {application/xml: {schema: {$ref: '#/components/schemas/Castle'}}}}}
                components:
                  securitySchemes: {token: {type: http, scheme: bearer}}
                  schemas:
                    Castle:
                      required: [id, name]
                      properties:
                        id: {type: string, format: uuid, readOnly: true}
                        name: {type: string}
                        built: {type: [string, 'null'], format: date}
                        twin: {$ref: '#/components/schemas/Castle'}
                        rooms: {type: object, additionalProperties: {type: integer}}
                """);
        HarFileBuilder recording = new HarFileBuilder(folder);
        try (ApiMock mock = ApiMock.builder("castles")
                .spec(source.toString())
                .setting("parley.record", "off")
                .setting("parley.store", folder.toString())
                .start()) {
            for (int seed = 0; seed < 6; seed++) {
                Generator generator = seed == 0
                        ? Generator.of(mock.spec()).minimal()
                        : Generator.of(mock.spec()).seed(seed);
                mock.spec().operations().stream()
                        .map(operation -> generator.request(operation.id()))
                        .forEach(request -> recording.add(request, mock.answer(request)));
            }
        }

        JsonNode spec = recording.spec();

        assertThat(recording.exchanges).allMatch(exchange -> exchange.response().status() < 300);
        assertThat(linted(spec).operations())
                .map(Object::toString)
                .containsExactly("GET /castles", "POST /castles", "PUT /castles/{castleId}/plans");
        assertThat(spec.at("/components/schemas/Castle/properties/id/format").asText())
                .isEqualTo("uuid");
    }

    private HarFileBuilder recording(Random random) {
        HarFileBuilder recording = new HarFileBuilder(folder);
        for (int operations = 1 + random.nextInt(5); operations > 0; operations--) {
            String method = pick(random, "GET", "GET", "POST", "PUT", "PATCH", "DELETE", "HEAD");
            String path = IntStream.range(0, 1 + random.nextInt(4))
                    .mapToObj(i -> "/" + pick(random, PIECES))
                    .collect(Collectors.joining());
            for (int calls = 1 + random.nextInt(5); calls > 0; calls--) {
                String query = pairs(random);
                Request request = Request.of(method, path + (query.isEmpty() ? "" : "?" + query));
                for (int headers = random.nextInt(3); headers > 0; headers--) {
                    String name =
                            pick(random, "X-Tenant", "x-tenant", "Authorization", "X-Api-Key", "Cookie", "Accept");
                    request = request.withHeaders(request.headers()
                            .plus(
                                    name,
                                    name.equals("Accept")
                                            ? pick(random, "application/json", "text/csv", "*/*")
                                            : pick(random, "", "Bearer ", "sid=") + pick(random, TEXTS)));
                }
                Request sent = method.startsWith("P") && random.nextInt(5) > 0
                        ? body(random, true).addTo(request)
                        : request;
                Response bare = Response.of(
                        random.nextInt(3) > 0
                                ? 200
                                : Integer.parseInt(pick(random, "201", "204", "302", "409", "500")));
                recording.add(
                        sent,
                        DeclaredResponse.isBodiless(method, bare.status()) || random.nextInt(8) == 0
                                ? bare
                                : body(random, false).addTo(bare));
            }
        }
        return recording;
    }

    private static EncodedBody body(Random random, boolean mayBeForm) {
        return switch (random.nextInt(mayBeForm ? 8 : 6)) {
            case 0 ->
                new EncodedBody(
                        MediaType.parse(pick(
                                random,
                                "text/plain",
                                "application/xml",
                                "image/png",
                                "application/x-ndjson",
                                "text/csv; charset=utf-16")),
                        "<a".getBytes(UTF_8));
            case 6 ->
                new EncodedBody(
                        MediaType.parse("application/x-www-form-urlencoded"), ("a=1&" + pairs(random)).getBytes(UTF_8));
            case 7 ->
                MultipartCodec.write(
                        MediaType.parse("multipart/form-data"),
                        IntStream.range(0, 1 + random.nextInt(3))
                                .mapToObj(i -> part(random))
                                .toList());
            default ->
                new EncodedBody(MediaType.JSON, Json.compact(value(random, 3)).getBytes(UTF_8));
        };
    }

    private static MultipartCodec.Part part(Random random) {
        String name = pick(random, "a", "b", "17");
        return switch (random.nextInt(4)) {
            case 0 -> MultipartCodec.Part.ofForm(name, Optional.of("f"), "image/png", "x");
            case 1 ->
                MultipartCodec.Part.ofForm(name, Optional.empty(), "application/json", Json.compact(value(random, 2)));
            default -> MultipartCodec.Part.ofForm(name, Optional.empty(), "", pick(random, TEXTS));
        };
    }

    private static String pairs(Random random) {
        return IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> PercentEncoding.encode(pick(random, "q", "ids[]", "f[a]", "17", "api_key")) + "="
                        + PercentEncoding.encode(pick(random, TEXTS)))
                .collect(Collectors.joining("&"));
    }

    private static JsonNode value(Random random, int depth) {
        int kind = depth == 3 ? 3 + random.nextInt(6) : random.nextInt(depth == 0 ? 4 : 9);
        if (kind < 4) {
            return List.of(
                            NullNode.instance,
                            BooleanNode.TRUE,
                            Json.number(pick(random, NUMBERS)),
                            TextNode.valueOf(pick(random, TEXTS)))
                    .get(kind);
        }
        if (kind < 6) {
            return Json.array()
                    .addAll(IntStream.range(0, random.nextInt(4))
                            .mapToObj(i -> value(random, depth - 1))
                            .toList());
        }
        ObjectNode object = Json.object();
        IntStream.range(0, random.nextInt(5))
                .forEach(i -> object.set(
                        KEYS[random.nextInt(random.nextBoolean() ? 3 : KEYS.length)], value(random, depth - 1)));
        return object;
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
