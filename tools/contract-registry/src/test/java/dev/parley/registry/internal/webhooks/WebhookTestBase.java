package dev.parley.registry.internal.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.TestOptions;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.admin.Eventually;
import dev.parley.registry.internal.config.RegistryOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of webhooks share: a receiver, a registry that may call it, and an admin's requests. */
abstract class WebhookTestBase {
    final WebhookReceiver receiver = new WebhookReceiver();
    final List<String> log = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stopTheReceiver() {
        receiver.close();
    }

    final TestOptions options(Duration firstRetry, Duration patience) {
        RegistryOptions.Timings usual = RegistryOptions.Timings.DEFAULTS;
        return new TestOptions()
                .withWebhookHosts(List.of(receiver.host()))
                .withLog(log::add)
                .withTimings(new RegistryOptions.Timings(
                        usual.clientTimeout(), patience, firstRetry, usual.tlsReloadInterval()));
    }

    final TestOptions quick() {
        return options(Duration.ofMillis(10), Duration.ofSeconds(30));
    }

    final ObjectNode wanted() {
        return Json.object().put("url", receiver.url()).put("secret", WebhookReceiver.SECRET);
    }

    static JsonNode add(TestRegistry server, String name, ObjectNode wanted) {
        return server.asAdmin().client().call("PUT", "/api/webhooks/" + name, wanted);
    }

    static void ping(TestRegistry server, String name, String id) {
        server.asAdmin()
                .client()
                .call("POST", "/api/webhooks/" + name + "/pings", Json.object().put("id", id));
    }

    static JsonNode deliveries(TestRegistry server, String name) {
        return server.asAdmin()
                .client()
                .get("/api/webhooks/" + name + "/deliveries")
                .path("items");
    }

    static void awaitAll(TestRegistry server) {
        Eventually.holds(() ->
                assertThat(new WebhookOutbox(server.database).countPending()).isZero());
    }
}
