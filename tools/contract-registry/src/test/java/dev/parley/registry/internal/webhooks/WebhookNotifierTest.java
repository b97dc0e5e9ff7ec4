package dev.parley.registry.internal.webhooks;

import static dev.parley.internal.version.deployment.DeploymentEvent.Action.DEPLOYED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.changes.StoreChangeProcessor;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.monitoring.PrometheusMetrics;
import dev.parley.registry.internal.webhooks.WebhookReceiver.Call;
import dev.parley.spec.Spec;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WebhookNotifierTest extends WebhookTestBase {
    private static final String SPEC = """
            {"openapi": "3.0.3", "info": {"title": "Castles", "version": "1"}, "paths": {"/castles": {"get": {
              "operationId": "listCastles", "responses": {"204": {"description": "None."}}}}}}""";
    private static final String MOVED = SPEC.replace("/castles", "/forts");

    private static StoredFixture draft(Store store, String provider) {
        OpenApiValidator validator = OpenApiValidator.of(OpenApiSpec.of(Spec.parse(SPEC)), ProjectContext.ofProcess());
        RecordedInteraction call = RecordedInteraction.unstubbed(
                validator.validateRequest(Request.of("GET", "/castles")), Response.of(204), List.of());
        return new FixtureRecorder(store, validator.project())
                .record(DraftFixtureFactory.capture(
                        new RecordingOrigin(provider, "1", "wéb", "", "run"), List.of(call), validator.secrets()))
                .get(0);
    }

    private static void publish(Store store, String version, String spec) {
        new VersionPublisher("castles", version, Optional.of(Json.parse(spec)), List.of(), Map.of(), Instant.now())
                .publishTo(store);
    }

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void eachOfTheFourEventsArrivesOnceAndSignedAndNothingElseDoes(DatabaseEngine engine) throws Exception {
        try (TestRegistry server =
                new TestRegistry(engine, folder, quick().withPublicUrl("https://parley.example.org"))) {
            add(server, "all", wanted());
            Store store = server.store(server.key("ci", Set.of(AccessScope.RECORD, AccessScope.APPROVE)));
            StoredFixture fixture = new FixtureReviewer(store)
                    .approve(List.of(draft(store, "castles")), "ignored", ProjectContext.ofProcess())
                    .get(0);
            new FixtureReviewer(store).update(fixture, 5, "a note");
            new ReplayResultRepository(store).put("1", fixture, true);
            new ReplayResultRepository(store).put("2", fixture, false);
            publish(store, "1", SPEC);
            publish(store, "2", SPEC.replace("None.", "Nothing."));
            publish(store, "3", MOVED);
            awaitAll(server);

            assertThat(receiver.calls)
                    .extracting(Call::event)
                    .containsExactly("draft", "approval", "failed-verification", "breaking-version");
            for (Call call : receiver.calls) {
                assertThat(WebhookReceiver.isGenuine(
                                WebhookReceiver.SECRET, call.timestamp(), call.signature(), call.body()))
                        .isTrue();
                assertThat(WebhookReceiver.isGenuine(
                                WebhookReceiver.SECRET, call.timestamp(), call.signature(), call.body() + " "))
                        .isFalse();
                assertThat(call.body())
                        .contains(
                                "\"id\":\"" + call.id(),
                                "\"by\":\"ci\"",
                                "\"service\":\"castles\"",
                                "\"registry\":\"https://parley.example.org\"");
            }
            assertThat(receiver.calls.subList(0, 3))
                    .allSatisfy(call -> assertThat(call.body())
                            .contains("\"count\":1,\"fixtures\":[{\"id\":\"" + fixture.id()
                                    + "\",\"consumer\":\"wéb\",\"operation\":\"listCastles\"}]"));
            assertThat(receiver.calls.get(2).json().path("version").asText()).isEqualTo("2");
            assertThat(receiver.calls.get(3).body()).contains("\"version\":\"3\",\"against\":[\"2\"]", "listCastles");
            assertThat(deliveries(server, "all").findValuesAsText("state"))
                    .hasSize(4)
                    .containsOnly("delivered");
        }
    }

    @Test
    void aVersionIsHeldToWhatIsLiveRatherThanToTheOneBefore() {
        try (TestRegistry server = new TestRegistry(DatabaseEngine.SQLITE, folder, quick())) {
            add(server, "all", wanted());
            Store store = server.asAdmin();
            publish(store, "1", SPEC);
            RecordDeploymentTask.run(
                    RecordDeploymentTask.Request.of(DEPLOYED, "castles", "1", "production", "ci"),
                    ProjectContext.ofProcess().withStore(store));
            publish(store, "2", MOVED);
            publish(store, "3", MOVED);
            publish(store, "4", SPEC);
            awaitAll(server);
            assertThat(receiver.calls)
                    .extracting(call -> call.json().path("version").asText())
                    .containsExactly("2", "3");
        }
    }

    @Test
    void aWebhookHearsOnlyOfItsEventsAndServices() {
        try (TestRegistry server = new TestRegistry(DatabaseEngine.SQLITE, folder, quick())) {
            ObjectNode some = wanted();
            some.putArray("events").add("approval");
            some.putArray("services").add("Moats");
            add(server, "some", some);
            Store store = server.asAdmin();
            new FixtureReviewer(store)
                    .approve(
                            List.of(draft(store, "castles"), draft(store, "Moats")),
                            "admin",
                            ProjectContext.ofProcess());
            awaitAll(server);
            assertThat(receiver.calls)
                    .extracting(call ->
                            call.event() + " " + call.json().path("service").asText())
                    .containsExactly("approval Moats");
        }
    }

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void aNoticeStandsOrFallsWithItsChange(DatabaseEngine engine) {
        try (RegistryDatabase database = engine.open(folder);
                WebhookService neverStarted = new WebhookService(
                        database, quick().build(), new PrometheusMetrics(), ProjectContext.ofProcess())) {
            AuthenticatedCaller by = AuthenticatedCaller.trusted("ci");
            new WebhookRepository(database)
                    .add(
                            new Webhook(
                                    "all",
                                    WebhookUrl.of(receiver.url()),
                                    WebhookReceiver.SECRET,
                                    Set.of(Webhook.EventType.values()),
                                    Set.of(),
                                    Instant.now()),
                            by);
            StoreChangeProcessor.ChangeListener failing = (store, caller, edits) -> {
                throw new IllegalStateException("after the notice");
            };
            assertThatThrownBy(() -> draft(
                            new StoreChangeProcessor(database, List.of(neverStarted.changeListener(), failing))
                                    .storeFor(by, "http://registry"),
                            "castles"))
                    .hasMessage("after the notice");
            assertThat(new WebhookOutbox(database).countPending()).isZero();
            draft(
                    new StoreChangeProcessor(database, List.of(neverStarted.changeListener()))
                            .storeFor(by, "http://registry"),
                    "castles");
        }
        assertThat(receiver.calls).isEmpty();
        try (TestRegistry restarted = new TestRegistry(engine, folder, quick())) {
            awaitAll(restarted);
            assertThat(receiver.calls).extracting(Call::event).containsExactly("draft");
        }
    }
}
