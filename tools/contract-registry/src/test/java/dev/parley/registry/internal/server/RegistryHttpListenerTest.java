package dev.parley.registry.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.internal.json.Json;
import dev.parley.internal.remote.ConditionalChangeSet;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestOptions;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.admin.Eventually;
import dev.parley.registry.internal.admin.RawHttpConnection;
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
    private final TestOptions impatient = new TestOptions()
            .withTimings(new RegistryOptions.Timings(
                    Duration.ofMillis(400),
                    USUAL.receiverTimeout(),
                    USUAL.firstRetryDelay(),
                    USUAL.tlsReloadInterval()));

    private final List<String> log = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private TestRegistry start(TestOptions options) {
        return new TestRegistry(DatabaseEngine.SQLITE, folder, options.withLog(log::add));
    }

    private static String post(TestRegistry server, int length) {
        return RawHttpConnection.head("POST /api/keys", server.adminToken)
                + "Content-Type: application/json\r\nContent-Length: " + length + "\r\n";
    }

    @Test
    void withoutItsDatabaseItIsHealthyButNotReady() {
        try (TestRegistry server = start(new TestOptions())) {
            assertThat(RawHttpConnection.ask(server.url(), "GET /ready", ""))
                    .startsWith("HTTP/1.1 200")
                    .endsWith("{\"status\":\"ready\"}");
            server.database.close();
            assertThat(RawHttpConnection.ask(server.url(), "GET /ready", ""))
                    .startsWith("HTTP/1.1 503")
                    .contains("application/problem+json");
            assertThat(RawHttpConnection.ask(server.url(), "GET /health", "")).startsWith("HTTP/1.1 200");
        }
    }

    @Test
    void metricsNeedAKeyAndAreLabelledByPatternNeverByWhatWasAsked() {
        try (TestRegistry server = start(new TestOptions())) {
            String reader = server.key("prometheus", Set.of(AccessScope.READ));
            assertThat(RawHttpConnection.ask(server.url(), "GET /metrics", "")).startsWith("HTTP/1.1 401");
            for (String request : List.of(
                    "GET /api/documents/moat/b/c/d", "GET /api/documents/moat/b/c/e", "GET /moat", "MOAT /health")) {
                RawHttpConnection.ask(server.url(), request, reader);
            }
            Eventually.holds(() -> assertThat(RawHttpConnection.ask(server.url(), "GET /metrics", reader))
                    .contains("text/plain", "parley_heap_used_bytes ", "parley_webhook_deliveries_pending 0")
                    .contains(
                            "_count{method=\"GET\",route=\"/api/documents/{service}/{kind}/{group}/{name}\",status=\"404\"} 2")
                    .contains("_count{method=\"none\",route=\"none\",status=\"404\"}")
                    .doesNotContainIgnoringCase("moat"));
        }
    }

    @Test
    void eachRequestIsOneLineWithNoSecretAndNoUsersTextOutOfPlace() {
        try (TestRegistry server = start(new TestOptions())) {
            String token = server.key("ci\" key=other \u2028\u202e", Set.of(AccessScope.READ));
            List<String> requests = List.of(
                    "GET /api/me?token=hunter2",
                    "DELETE /api/keys/" + token,
                    "GET /a%0Ab",
                    "GET /\u00e9\u001b[2J",
                    "GET /a b c");
            requests.forEach(request -> RawHttpConnection.ask(server.url(), request, token));
            Eventually.holds(() -> assertThat(log).hasSameSizeAs(requests));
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
    @EnumSource(DatabaseEngine.class)
    void aFaultOfTheDatabaseIsLoggedWithoutTheStatementsValues(DatabaseEngine engine) {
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
        try (TestRegistry server = start(impatient);
                RawHttpConnection silent = new RawHttpConnection(server.url())) {
            try (RawHttpConnection head = new RawHttpConnection(server.url())) {
                assertThat(head.dribble("GET /health HTTP/1.1\r\nX: " + "x".repeat(1_000)))
                        .isFalse();
            }
            try (RawHttpConnection second = new RawHttpConnection(server.url())) {
                second.send("GET /health HTTP/1.1\r\nHost: registry\r\n\r\n");
                assertThat(second.dribble("GET /health HTTP/1.1\r\nX: " + "x".repeat(1_000)))
                        .isFalse();
            }
            try (RawHttpConnection body = new RawHttpConnection(server.url())) {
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
        try (TestRegistry server = start(impatient);
                RawHttpConnection wire = new RawHttpConnection(server.url())) {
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
        try (TestRegistry server = start(new TestOptions());
                RawHttpConnection idle = new RawHttpConnection(server.url());
                RawHttpConnection wire = new RawHttpConnection(server.url())) {
            wire.send(post(server, KEY.length()) + "Expect: 100-continue\r\n\r\n");
            assertThat(wire.next(12)).isEqualTo("HTTP/1.1 100");
            Future<?> closed = CompletableFuture.runAsync(server.registry::close);
            Eventually.holds(() -> assertThatThrownBy(() -> new RawHttpConnection(server.url()).close())
                    .isInstanceOf(IOException.class));
            idle.send(RawHttpConnection.head("GET /ready", "") + "\r\n");
            assertThat(idle.rest()).startsWith("HTTP/1.1 503").contains("shutting down");
            assertThat(closed).isNotDone();
            wire.send(KEY);
            assertThat(wire.rest()).contains("HTTP/1.1 201", "\"owner\":\"late\"");
            closed.get();
        }
    }

    @Test
    void messagesNameThePublicUrlAndNotTheHostThatWasAsked() {
        try (TestRegistry server = start(new TestOptions().withPublicUrl("https://parley.example.org"))) {
            ConditionalChangeSet damaged = new ConditionalChangeSet();
            damaged.write(
                    DocumentAddress.parse("_all/environments/names/test").orElseThrow(), Optional.of(Json.object()));
            assertThatThrownBy(() -> server.asAdmin().tryApply(damaged))
                    .hasMessageContaining("https://parley.example.org/store/_all/");
        }
    }
}
