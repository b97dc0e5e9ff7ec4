package dev.parley.analysis.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsumerImpactTest {
    private static final String SPEC = """
            openapi: 3.0.3
            servers: [{url: /v1}]
            paths:
              /keeps:
                get: {operationId: list, responses: {200: {description: ok}}}
                post:
                  operationId: build
                  parameters:
                    - {name: mode, in: query, schema: {type: string, enum: [fast, slow, idle]}}
                  requestBody:
                    content:
                      application/json:
                        schema: {type: object, properties: {name: {type: string, maxLength: 20}, walls: {type: array, items: {type: integer}}}}
                  responses:
                    404: {description: no}
                    200:
                      headers: {ETag: {schema: {type: string}}}
                      content:
                        application/json:
                          schema:
                            type: object
                            properties:
                              motto: {type: string}
                              front: {$ref: '#/components/schemas/Gate'}
                              back: {type: array, items: {$ref: '#/components/schemas/Gate'}}
            components:
              schemas:
                Gate: {type: object, required: [width], properties: {width: {type: number}, colour: {type: string, enum: [red]}}}
            """;

    private static final Map<String, List<StoredFixture>> FIXTURES = new HashMap<>();

    @BeforeAll
    static void record(@TempDir Path folder) {
        Store store = StoreFactory.open(ProjectContext.ofProcess()
                .overriddenBy(key -> Optional.of(folder.toString()).filter(any -> key.equals("parley.store"))));
        record(
                store,
                "web",
                "?mode=fast",
                "{\"name\":\"Chambord\"}",
                200,
                ResponseExpectations.sameTypesAs(Json.parse("{\"motto\":\"x\"}"))
                        .and(ResponseExpectations.header("ETag")));
        record(
                store,
                "app",
                "",
                "{\"walls\":[1,12]}",
                200,
                ResponseExpectations.sameTypesAs(Json.parse("{\"back\":[{\"width\":1}]}")));
        record(store, "job", "?mode=slow", "{\"name\":\"Ham\",\"age\":\"old\"}", 404, ResponseExpectations.NONE);
        FIXTURES.putAll(new FixtureRepository(store)
                .all("keeps").stream().collect(Collectors.groupingBy(StoredFixture::consumer)));
    }

    @ParameterizedTest
    @CsvSource({"depth, [moat]", "eels, []"})
    void aRemovedRequestPropertyAffectsConsumersThatSendItAtAnyDepth(
            String property, String expected, @TempDir Path folder) {
        String spec = SPEC.replace(
                "walls:",
                "moats: {type: array, items: {required: [depth], properties: {depth: {type: number}, eels: {type: boolean}}}}, walls:");
        Store store = StoreFactory.open(ProjectContext.ofProcess().with("parley.store", folder.toString()));
        record(store, "moat", "", "{\"moats\":[{\"depth\":1}]}", 404, ResponseExpectations.NONE);
        String changed = spec.replace("required: [depth], ", property.equals("depth") ? "" : "required: [depth], ")
                .replace(property + ": {type", "other: {type");

        Diff diff = Diff.between(Spec.parse(spec), Spec.parse(changed))
                .withConsumers(Map.of("moat", new FixtureRepository(store).all("keeps")));

        assertThat(diff.changes())
                .filteredOn(change -> change.code().equals("request-property-removed"))
                .map(change -> change.consumers().orElseThrow().toString())
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            maxLength: 20 | maxLength: 5 | breaking [web]
            maxLength: 20 | maxLength: 10 | breaking []
            items: {type: integer} | items: {type: integer, maximum: 9} | breaking [app]
            maxLength: 20}, | maxLength: 20}, age: {type: integer}, | risky [job]
            schema: {type: object, | schema: {type: object, required: [name], | breaking [app]
            schema: {type: object, | schema: {type: object, additionalProperties: false, | breaking [job]
            [fast, slow, idle] | [fast, idle] | breaking [job]
            [fast, slow, idle] | [fast, slow] | breaking []
            in: query, | in: query, required: true, | breaking [app]
            name: mode | name: pace | risky [job, web]
            {name: {type | {title: {type | risky [job, web]
            walls: | towers: | risky [app]
            motto: {type: string} | motto: {type: integer} | breaking [web]
            motto: {type: string} | slogan: {type: string} | risky [web]
            width: {type: number} | width: {type: string} | breaking [app]
            required: [width], | title: gate, | breaking [app]
            back: {type: array, | back: {type: array, nullable: true, | breaking [app]
            enum: [red] | enum: [red, blue] | breaking []
            ETag | Age | risky [web]
            404: | 410: | risky [job]
            get: | head: | breaking []
            post: | put: | breaking [app, job, web]
            /v1 | /v2 | breaking [app, job, web]
            """)
    void aChangeNamesTheConsumersWhoseFixturesItAffects(String from, String to, String expected) {
        Diff diff = Diff.between(Spec.parse(SPEC), Spec.parse(SPEC.replace(from, to)));

        Change worst = diff.withConsumers(FIXTURES).changes().get(0);

        assertThat(worst.level().name().toLowerCase(Locale.ROOT) + " "
                        + worst.consumers().orElseThrow())
                .isEqualTo(expected);
        assertThat(diff.changes()).allMatch(change -> change.consumers().isEmpty());
    }

    private static void record(
            Store store, String consumer, String query, String body, int status, ResponseExpectations expects) {
        OpenApiValidator validator = OpenApiValidator.of(OpenApiSpec.of(Spec.parse(SPEC)), ProjectContext.ofProcess());
        Request request = Request.of("POST", "/keeps" + query).withBody("application/json", body);
        Response response = status == 200
                ? Response.of(200)
                        .withHeader("ETag", "1")
                        .withBody("application/json", "{\"motto\":\"x\",\"back\":[{\"width\":1}]}")
                : Response.of(status);
        new FixtureRecorder(store, validator.project())
                .record(DraftFixtureFactory.capture(
                        new RecordingOrigin("keeps", "1", consumer, "", ""),
                        List.of(new RecordedInteraction(
                                validator.validateRequest(request), response, List.of(), true, expects, false)),
                        validator.secrets()));
    }
}
