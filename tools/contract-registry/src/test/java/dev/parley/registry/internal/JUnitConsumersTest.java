package dev.parley.registry.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.parley.http.Request;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.junit5.ContractMock;
import dev.parley.mock.ApiMock;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.spec.Spec;
import dev.parley.tasks.internal.publish.SpecBundler;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Consumers' tests in the real engine, with their spec and fixtures in a registry. */
class JUnitConsumersTest {
    private static final String SPEC = """
            openapi: 3.0.3
            info: {title: Castles, version: 1.0.0}
            paths:
              /castles/{id}:
                get:
                  operationId: getCastle
                  parameters: [{name: id, in: path, required: true, schema: {type: string}}]
                  responses:
                    '200':
                      description: A castle.
                      content:
                        application/json:
                          schema: {type: object, properties: {name: {type: string}, motto: {type: string}}}
            """;

    private static volatile @Nullable Runnable afterAllTests;

    @TempDir
    Path folder;

    private TestRegistry server;

    @EnabledIf("isLaunched")
    static class Client {
        @ContractMock(provider = "castles", consumer = "web", version = "1")
        ApiMock castles;

        static boolean isLaunched() {
            return afterAllTests != null;
        }

        @ParameterizedTest
        @ValueSource(strings = {"1", "2", "3"})
        void showsTheName(String id) {
            assertThat(Json.parse(castles.answer(Request.of("GET", "/castles/" + id))
                                    .body())
                            .path("name")
                            .isTextual())
                    .isTrue();
        }

        @AfterAll
        static void end() {
            requireNonNull(afterAllTests).run();
        }
    }

    @BeforeEach
    void publish() {
        server = new TestRegistry(DatabaseEngine.SQLITE, folder.resolve("data"));
        new VersionPublisher(
                        "castles",
                        "1",
                        Optional.of(SpecBundler.bundle(OpenApiSpec.of(Spec.parse(SPEC)))),
                        List.of(),
                        Map.of(),
                        Instant.now())
                .publishTo(server.asAdmin());
    }

    @AfterEach
    void stop() {
        afterAllTests = null;
        server.close();
    }

    private EngineExecutionResults run(String token, boolean probes, Runnable afterTheTests) {
        afterAllTests = afterTheTests;
        EngineExecutionResults results = EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(Client.class))
                .configurationParameters(Map.of(
                        "parley.store",
                        server.url(),
                        "parley.token",
                        token,
                        "parley.cache",
                        folder.resolve("cache").toString(),
                        "parley.probe",
                        String.valueOf(probes)))
                .execute();
        results.testEvents().assertStatistics(tests -> tests.succeeded(3).failed(0));
        return results;
    }

    private List<StoredFixture> fixtures() {
        return new FixtureRepository(server.asAdmin()).all("castles");
    }

    @Test
    void draftsArriveTogetherAsTheRunEnds() {
        run(
                        server.key("ci", Set.of(AccessScope.RECORD), "web"),
                        false,
                        () -> assertThat(fixtures()).isEmpty())
                .containerEvents()
                .assertStatistics(containers -> containers.failed(0));
        assertThat(fixtures()).hasSize(3);
    }

    @Test
    void whatTheProbeMeasuredIsSentTooAndShapesLaterRuns() {
        run(server.adminToken, true, () -> {});
        List<StoredFixture> probed = fixtures();
        assertThat(probed)
                .hasSize(3)
                .allSatisfy(fixture -> assertThat(fixture.expects()).containsOnlyKeys("$.name"));
        run(server.adminToken, false, () -> {});
        assertThat(fixtures()).isEqualTo(probed);
    }

    @Test
    void aRefusalAtTheEndFailsTheRunAndTheNextRunSendsTheDrafts() {
        AccessKeyRepository keys = new AccessKeyRepository(server.database);
        String token = server.key("ci", Set.of(AccessScope.RECORD));
        run(
                        token,
                        false,
                        () -> keys.revoke(
                                keys.authenticate(token).orElseThrow().keyId(), AuthenticatedCaller.trusted("test")))
                .containerEvents()
                .assertStatistics(containers -> containers.failed(1));
        assertThat(fixtures()).isEmpty();
        run(server.adminToken, false, () -> {});
        assertThat(fixtures()).hasSize(3);
    }
}
