package dev.parley.registry.internal.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Decisions;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.Origin;
import dev.parley.internal.fixture.Recorder;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.version.Publication;
import dev.parley.internal.version.Rollout;
import dev.parley.registry.internal.Engine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.database.Database;
import dev.parley.registry.internal.ledger.Ledger;
import dev.parley.registry.internal.operations.Metrics;
import dev.parley.registry.internal.webhooks.Receiver.Call;
import dev.parley.spec.Spec;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NoticesTest extends Hooked {
    private static final String SPEC = """
            {"openapi": "3.0.3", "info": {"title": "Castles", "version": "1"}, "paths": {"/castles": {"get": {
              "operationId": "listCastles", "responses": {"204": {"description": "None."}}}}}}""";
    private static final String MOVED = SPEC.replace("/castles", "/forts");

    private static StoredFixture draft(Store store, String provider) {
        Checker checker = Checker.of(OpenApi.of(Spec.parse(SPEC)), ProjectContext.ofProcess());
        Interaction call =
                Interaction.plain(checker.request(Request.of("GET", "/castles")), Response.of(204), List.of());
        return new Recorder(store, checker.secrets())
                .record(new Origin(provider, "1", "wéb", "", "run"), List.of(call))
                .get(0);
    }

    private static void publish(Store store, String version, String spec) {
        new Publication("castles", version, Optional.of(Json.parse(spec)), List.of(), Map.of()).writeTo(store);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void eachOfTheFourEventsArrivesOnceAndSignedAndNothingElseDoes(Engine engine) throws Exception {
        try (TestRegistry server =
                new TestRegistry(engine, folder, quick().withPublicUrl("https://parley.example.org"))) {
            add(server, "all", wanted());
            Store store = server.store(server.key("ci", Set.of(Scope.RECORD, Scope.APPROVE)));
            StoredFixture fixture = new Decisions(store)
                    .approve(List.of(draft(store, "castles")), "ignored")
                    .get(0);
            new Decisions(store).update(fixture, 5, "a note");
            new Results(store).put("1", fixture, true);
            new Results(store).put("2", fixture, false);
            publish(store, "1", SPEC);
            publish(store, "2", SPEC.replace("None.", "Nothing."));
            publish(store, "3", MOVED);
            awaitAll(server);

            assertThat(receiver.calls)
                    .extracting(Call::event)
                    .containsExactly("draft", "approval", "failed-verification", "breaking-version");
            for (Call call : receiver.calls) {
                assertThat(Receiver.isGenuine(Receiver.SECRET, call.timestamp(), call.signature(), call.body()))
                        .isTrue();
                assertThat(Receiver.isGenuine(Receiver.SECRET, call.timestamp(), call.signature(), call.body() + " "))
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
        try (TestRegistry server = new TestRegistry(Engine.SQLITE, folder, quick())) {
            add(server, "all", wanted());
            Store store = server.asAdmin();
            publish(store, "1", SPEC);
            new Rollout(store, "castles", "production", "ci").deploy("1");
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
        try (TestRegistry server = new TestRegistry(Engine.SQLITE, folder, quick())) {
            ObjectNode some = wanted();
            some.putArray("events").add("approval");
            some.putArray("services").add("Moats");
            add(server, "some", some);
            Store store = server.asAdmin();
            new Decisions(store).approve(List.of(draft(store, "castles"), draft(store, "Moats")), "admin");
            awaitAll(server);
            assertThat(receiver.calls)
                    .extracting(call ->
                            call.event() + " " + call.json().path("service").asText())
                    .containsExactly("approval Moats");
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aNoticeStandsOrFallsWithItsChange(Engine engine) {
        try (Database database = engine.open(folder);
                Webhooks neverStarted = new Webhooks(database, quick(), new Metrics())) {
            Caller by = Caller.trusted("ci");
            new Subscriptions(database)
                    .add(
                            new Webhook(
                                    "all",
                                    Target.of(receiver.url()),
                                    Receiver.SECRET,
                                    Set.of(Topic.values()),
                                    Set.of(),
                                    Instant.now()),
                            by);
            Ledger.Observer failing = (store, caller, edits) -> {
                throw new IllegalStateException("after the notice");
            };
            assertThatThrownBy(() -> draft(
                            new Ledger(database, List.of(neverStarted.observer(), failing))
                                    .storeFor(by, "http://registry"),
                            "castles"))
                    .hasMessage("after the notice");
            assertThat(new Outbox(database).pending()).isZero();
            draft(new Ledger(database, List.of(neverStarted.observer())).storeFor(by, "http://registry"), "castles");
        }
        assertThat(receiver.calls).isEmpty();
        try (TestRegistry restarted = new TestRegistry(engine, folder, quick())) {
            awaitAll(restarted);
            assertThat(receiver.calls).extracting(Call::event).containsExactly("draft");
        }
    }
}
