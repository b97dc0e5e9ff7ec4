package dev.parley.registry.internal.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.internal.json.Json;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.admin.Eventually;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.webhooks.WebhookReceiver.Call;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WebhookDeliveryTest extends WebhookTestBase {
    @Test
    void itIsSentAgainAfterAnErrorARedirectOrSilenceUntilItIsTaken() {
        receiver.status = number ->
                number > 3 ? 200 : List.of(500, 307, WebhookReceiver.SILENCE).get(number - 1);
        try (TestRegistry server = new TestRegistry(
                DatabaseEngine.SQLITE, folder, options(Duration.ofMillis(10), Duration.ofSeconds(1)))) {
            add(server, "ci", wanted());
            ping(server, "ci", "ping-0001");
            awaitAll(server);
            assertThat(receiver.calls)
                    .hasSizeGreaterThan(3)
                    .extracting(call -> call.path() + " " + call.id())
                    .containsOnly("/hooks/hidden-path ping-0001");
            assertThat(deliveries(server, "ci").path(0).path("outcome").asText())
                    .isEqualTo("The receiver returned 200.");
            assertThat(String.join("\n", log))
                    .contains("did not respond in time")
                    .doesNotContain("hidden-path", WebhookReceiver.SECRET);
        }
    }

    @Test
    void thePausesGrowAndAllAttemptsTakeAboutADay() {
        List<Duration> pauses = IntStream.range(1, DeliveryAttemptRunner.MAX_ATTEMPTS)
                .mapToObj(attempts -> DeliveryAttemptRunner.retryDelay(attempts, Duration.ofSeconds(5)))
                .toList();
        assertThat(pauses)
                .isSorted()
                .startsWith(Duration.ofSeconds(5), Duration.ofSeconds(15))
                .endsWith(Duration.ofHours(6));
        assertThat(pauses.stream().reduce(Duration.ZERO, Duration::plus).toHours())
                .isBetween(20L, 28L);
    }

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void itWaitsOutItsPauseAcrossARestartIsGivenUpAtLastAndCanBeQueuedAgain(DatabaseEngine engine) {
        receiver.status = number -> 503;
        try (TestRegistry server =
                new TestRegistry(engine, folder, options(Duration.ofHours(1), Duration.ofSeconds(30)))) {
            add(server, "ci", wanted());
            ping(server, "ci", "ping-0001");
            Eventually.holds(() -> assertThat(
                            deliveries(server, "ci").path(0).path("outcome").asText())
                    .contains("503"));
        }
        try (TestRegistry server = new TestRegistry(engine, folder, quick())) {
            assertThat(Instant.parse(deliveries(server, "ci")
                            .path(0)
                            .path("nextAttemptAt")
                            .asText()))
                    .isAfter(Instant.now().plusSeconds(3_000));
            server.database.write(transaction -> transaction.execute(
                    "UPDATE deliveries SET due_at = 1, attempts = ?", DeliveryAttemptRunner.MAX_ATTEMPTS - 1));
            awaitAll(server);
            assertThat(deliveries(server, "ci").findValuesAsText("state")).containsExactly("failed");
            receiver.status = number -> 200;
            for (int queued : List.of(1, 0)) {
                assertThat(server.asAdmin()
                                .client()
                                .call("POST", "/api/webhooks/ci/retries", Json.object())
                                .path("queued")
                                .asInt())
                        .isEqualTo(queued);
            }
            awaitAll(server);
            assertThat(deliveries(server, "ci").findValuesAsText("state")).containsExactly("delivered");
            assertThat(receiver.calls).hasSize(3);
        }
    }

    @Test
    void ofTwoServersOnlyOneSendsEach() {
        try (TestRegistry one = new TestRegistry(DatabaseEngine.POSTGRESQL, folder, quick());
                TestRegistry other = new TestRegistry(DatabaseEngine.POSTGRESQL, folder, quick())) {
            add(one, "ci", wanted());
            Webhook webhook = new WebhookRepository(one.database).find("ci").orElseThrow();
            List<String> ids =
                    IntStream.range(0, 40).mapToObj(number -> "ping-" + number).toList();
            one.database.write(transaction -> ids.stream()
                    .map(id -> new WebhookOutbox(one.database)
                            .add(
                                    webhook,
                                    Json.object().put("id", id).put("event", "ping"),
                                    WebhookDelivery.State.PENDING))
                    .toList());
            awaitAll(other);
            assertThat(receiver.calls).extracting(Call::id).containsExactlyInAnyOrderElementsOf(ids);
        }
    }

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void theClaimOfAServerThatDiedRunsOutAndItsLateWordDoesNotCount(DatabaseEngine engine) {
        try (RegistryDatabase database = engine.open(folder)) {
            WebhookOutbox outbox = new WebhookOutbox(database);
            Webhook webhook = new WebhookRepository(database)
                    .add(
                            new Webhook(
                                    "ci",
                                    WebhookUrl.of(receiver.url()),
                                    WebhookReceiver.SECRET,
                                    Set.of(),
                                    Set.of(),
                                    Instant.now()),
                            AuthenticatedCaller.trusted("test"));
            outbox.add(webhook, Json.object().put("id", "ping-0001"), WebhookDelivery.State.PENDING);
            WebhookDelivery first = outbox.claim("ci").orElseThrow();
            assertThat(outbox.claim("ci")).isEmpty();
            database.write(transaction -> transaction.execute("UPDATE deliveries SET due_at = 1"));
            WebhookDelivery second = outbox.claim("ci").orElseThrow();
            outbox.finish(first, WebhookDelivery.State.FAILED, "late");
            assertThat(outbox.listBefore(webhook, Long.MAX_VALUE, 9)).containsExactly(second);
        }
    }

    @Test
    void aSilentReceiverHoldsUpNoOtherWebhook() {
        receiver.status = number -> number == 1 ? WebhookReceiver.SILENCE : 200;
        try (TestRegistry server = new TestRegistry(
                DatabaseEngine.SQLITE, folder, options(Duration.ofMillis(10), Duration.ofMinutes(5)))) {
            add(server, "slow", wanted());
            add(server, "quick", wanted());
            ping(server, "slow", "ping-0001");
            Eventually.holds(() -> assertThat(receiver.calls).hasSize(1));
            ping(server, "quick", "ping-0002");
            Eventually.holds(() -> assertThat(deliveries(server, "quick").findValuesAsText("state"))
                    .containsExactly("delivered"));
            assertThat(deliveries(server, "slow").findValuesAsText("state")).containsExactly("pending");
            receiver.close();
        }
    }

    @Test
    void aHostThatIsAllowedNoLongerIsNotCalled() {
        try (TestRegistry server = new TestRegistry(DatabaseEngine.SQLITE, folder, quick())) {
            add(server, "ci", wanted());
        }
        try (TestRegistry server =
                new TestRegistry(DatabaseEngine.SQLITE, folder, quick().withWebhookHosts(List.of()))) {
            assertThatThrownBy(() -> add(server, "new", wanted()))
                    .hasMessageContaining("--webhook-host " + receiver.host());
            ping(server, "ci", "ping-0001");
            Eventually.holds(() -> assertThat(
                            deliveries(server, "ci").path(0).path("outcome").asText())
                    .contains("may not go to " + receiver.host()));
            assertThat(receiver.calls).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void eachWriteMayBeRepeatedAndNoAnswerShowsASecret(DatabaseEngine engine) {
        try (TestRegistry server = new TestRegistry(engine, folder, quick())) {
            RegistryClient admin = server.asAdmin().client();
            assertThat(add(server, "ci", wanted())).isEqualTo(add(server, "ci", wanted()));
            assertThatThrownBy(() -> add(server, "ci", wanted().put("secret", "another secret altogether")))
                    .hasMessageContaining("Remove it first");
            assertThatThrownBy(() -> add(server, "weak", wanted().put("secret", "short")))
                    .hasMessageContaining("16 to 200");
            ping(server, "ci", "ping-0001");
            ping(server, "ci", "ping-0001");
            awaitAll(server);
            assertThat(receiver.calls).hasSize(1);
            String shown = Json.compact(Json.array()
                    .add(admin.get("/api/webhooks"))
                    .add(deliveries(server, "ci"))
                    .add(admin.get("/api/audit")));
            assertThat(shown).contains(receiver.host()).doesNotContain("hidden-path", WebhookReceiver.SECRET);
            admin.call("DELETE", "/api/webhooks/ci", null);
            admin.call("DELETE", "/api/webhooks/ci", null);
            assertThat(admin.get("/api/audit").findValuesAsText("action"))
                    .containsExactly("remove-webhook", "ping-webhook", "add-webhook", "create-key");
            add(server, "ci", wanted());
            assertThat(deliveries(server, "ci")).isEmpty();
        }
    }
}
