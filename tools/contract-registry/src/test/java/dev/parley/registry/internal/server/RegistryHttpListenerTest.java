package dev.parley.registry.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.internal.json.Json;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.registry.internal.Engine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.admin.Soon;
import dev.parley.registry.internal.admin.Wire;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.monitoring.ServerLog;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegistryHttpListenerTest {
    private static final String KEY = "{\"owner\":\"late\",\"scopes\":[\"read\"]}";
    private static final RegistryOptions.Timings USUAL = RegistryOptions.Timings.DEFAULTS;
    private static final RegistryOptions IMPATIENT = RegistryOptions.LOCAL.withTimings(new RegistryOptions.Timings(
            Duration.ofMillis(400), USUAL.receiverTimeout(), USUAL.firstRetryDelay(), USUAL.tlsReloadInterval()));

    private final List<String> log = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private TestRegistry start(RegistryOptions options) {
        return new TestRegistry(Engine.SQLITE, folder, options.withLog(log::add));
    }

    private static String post(TestRegistry server, int length) {
        return Wire.head("POST /api/keys", server.adminToken) + "Content-Type: application/json\r\nContent-Length: "
                + length + "\r\n";
    }

    @Test
    void withoutItsDatabaseItIsHealthyButNotReady() {
        try (TestRegistry server = start(RegistryOptions.LOCAL)) {
            assertThat(Wire.ask(server.url(), "GET /ready", ""))
                    .startsWith("HTTP/1.1 200")
                    .endsWith("{\"status\":\"ready\"}");
            server.database.close();
            assertThat(Wire.ask(server.url(), "GET /ready", ""))
                    .startsWith("HTTP/1.1 503")
                    .contains("application/problem+json");
            assertThat(Wire.ask(server.url(), "GET /health", "")).startsWith("HTTP/1.1 200");
        }
    }

    @Test
    void metricsNeedAKeyAndAreLabelledByPatternNeverByWhatWasAsked() {
        try (TestRegistry server = start(RegistryOptions.LOCAL)) {
            String reader = server.key("prometheus", Set.of(AccessScope.READ));
            assertThat(Wire.ask(server.url(), "GET /metrics", "")).startsWith("HTTP/1.1 401");
            for (String request : List.of(
                    "GET /api/documents/moat/b/c/d", "GET /api/documents/moat/b/c/e", "GET /moat", "MOAT /health")) {
                Wire.ask(server.url(), request, reader);
            }
            Soon.holds(() -> assertThat(Wire.ask(server.url(), "GET /metrics", reader))
                    .contains("text/plain", "parley_heap_used_bytes ", "parley_webhook_deliveries_pending 0")
                    .contains(
                            "_count{method=\"GET\",route=\"/api/documents/{service}/{kind}/{group}/{name}\",status=\"404\"} 2")
                    .contains("_count{method=\"none\",route=\"none\",status=\"404\"}")
                    .doesNotContainIgnoringCase("moat"));
        }
    }

    @Test
    void eachRequestIsOneLineWithNoSecretAndNoUsersTextOutOfPlace() {
        try (TestRegistry server = start(RegistryOptions.LOCAL)) {
            String token = server.key("ci\" key=other \u2028\u202e", Set.of(AccessScope.READ));
            List<String> requests = List.of(
                    "GET /api/me?token=hunter2",
                    "DELETE /api/keys/" + token,
                    "GET /a%0Ab",
                    "GET /\u00e9\u001b[2J",
                    "GET /a b c");
            requests.forEach(request -> Wire.ask(server.url(), request, token));
            Soon.holds(() -> assertThat(log).hasSameSizeAs(requests));
            assertThat(log)
                    .allSatisfy(line -> assertThat(line)
                            .matches("\\S+Z 127.0.0.1 \\S+ \\S+ \\d{3} \\d+ms[ -~]*")
                            .doesNotContain(token, "hunter2"));
            assertThat(log)
                    .anyMatch(line -> line.contains(" GET /api/me 200 ")
                            && line.endsWith("owner=\"ci\\\" key=other \\u2028\\u202e\""));
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aFaultOfTheDatabaseIsLoggedWithoutTheStatementsValues(Engine engine) {
        try (RegistryDatabase database = engine.open(folder)) {
            assertThatThrownBy(() -> database.write(transaction ->
                            transaction.execute("INSERT INTO webhooks (name, secret) VALUES ('a', ?)", "hunter2")))
                    .hasMessageContaining("hunter2")
                    .satisfies(new ServerLog(log::add, true)::error);
            assertThat(log)
                    .singleElement()
                    .asString()
                    .containsIgnoringCase("null")
                    .doesNotContain("hunter2", "\n");
        }
    }

    @Test
    void aClientThatIsSlowWithItsHeadOrItsBodyIsCutOffAndChangesNothing() throws Exception {
        try (TestRegistry server = start(IMPATIENT);
                Wire silent = new Wire(server.url())) {
            try (Wire head = new Wire(server.url())) {
                assertThat(head.dribble("GET /health HTTP/1.1\r\nX: " + "x".repeat(1_000)))
                        .isFalse();
            }
            try (Wire second = new Wire(server.url())) {
                second.send("GET /health HTTP/1.1\r\nHost: registry\r\n\r\n");
                assertThat(second.dribble("GET /health HTTP/1.1\r\nX: " + "x".repeat(1_000)))
                        .isFalse();
            }
            try (Wire body = new Wire(server.url())) {
                body.send(post(server, KEY.length() + 1_000) + "\r\n");
                assertThat(body.dribble(KEY + " ".repeat(1_000))).isFalse();
            }
            assertThat(silent.rest()).isEmpty();
            assertThat(new AccessKeyRepository(server.database).all()).hasSize(1);
            assertThat(log).noneMatch(line -> line.contains(" fault "));
        }
    }

    @Test
    void theTimeThatTheServerTakesIsNotHeldAgainstTheClient() throws IOException {
        try (TestRegistry server = start(IMPATIENT);
                Wire wire = new Wire(server.url())) {
            server.database.write(transaction -> {
                assertThatCode(() -> {
                            wire.send(post(server, KEY.length()) + "\r\n" + KEY);
                            Thread.sleep(1_000);
                        })
                        .doesNotThrowAnyException();
                return 0;
            });
            assertThat(wire.rest()).startsWith("HTTP/1.1 201");
        }
    }

    @Test
    void closingTakesNoNewRequestAndFinishesTheOneUnderWay() throws Exception {
        try (TestRegistry server = start(RegistryOptions.LOCAL);
                Wire idle = new Wire(server.url());
                Wire wire = new Wire(server.url())) {
            wire.send(post(server, KEY.length()) + "Expect: 100-continue\r\n\r\n");
            assertThat(wire.next(12)).isEqualTo("HTTP/1.1 100");
            Future<?> closed = CompletableFuture.runAsync(server.registry::close);
            Soon.holds(() ->
                    assertThatThrownBy(() -> new Wire(server.url()).close()).isInstanceOf(IOException.class));
            idle.send(Wire.head("GET /ready", "") + "\r\n");
            assertThat(idle.rest()).startsWith("HTTP/1.1 503").contains("shutting down");
            assertThat(closed).isNotDone();
            wire.send(KEY);
            assertThat(wire.rest()).contains("HTTP/1.1 201", "\"owner\":\"late\"");
            closed.get();
        }
    }

    @Test
    void messagesNameThePublicUrlAndNotTheHostThatWasAsked() {
        try (TestRegistry server = start(RegistryOptions.LOCAL.withPublicUrl("https://parley.example.org"))) {
            ConditionalChangeSet damaged = new ConditionalChangeSet();
            damaged.write(
                    DocumentAddress.parse("_all/environments/names/test").orElseThrow(), Optional.of(Json.object()));
            assertThatThrownBy(() -> server.asAdmin().tryApply(damaged))
                    .hasMessageContaining("https://parley.example.org/store/_all/");
        }
    }
}
