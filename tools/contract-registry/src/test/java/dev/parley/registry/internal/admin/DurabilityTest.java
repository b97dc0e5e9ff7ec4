package dev.parley.registry.internal.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.remote.RegistryUnreachableException;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.access.SecretTokens;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DurabilityTest {
    private static final int CLIENTS = 16;
    private static final String TOKEN = SecretTokens.newAccessKey();

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void aKillDuringSixteenClientsWritesLosesNothingAcknowledgedAndLeavesNoHalfOfAChange(DatabaseEngine engine)
            throws Exception {
        try (RegistryDatabase database = engine.open(folder)) {
            new AccessKeyRepository(database).bootstrap(Optional.of(TOKEN));
        }
        Process server = ForkedRegistry.start(engine, folder);
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            String url = server.inputReader(UTF_8).readLine();
            assertThat(url).as(Files.readString(folder.resolve("log"))).startsWith("http");
            List<Future<?>> clients = IntStream.range(0, CLIENTS)
                    .<Future<?>>mapToObj(client -> threads.submit(() -> publishForEver(url, "service-" + client)))
                    .toList();
            Eventually.holds(() -> assertThat(acknowledged).hasSizeGreaterThan(4 * CLIENTS));
            assertThat(clients).noneMatch(Future::isDone);
            server.destroyForcibly().waitFor();
            for (Future<?> client : clients) {
                assertThatThrownBy(client::get).hasCauseInstanceOf(RegistryUnreachableException.class);
            }
        } finally {
            server.destroyForcibly();
            threads.shutdownNow();
        }
        try (TestRegistry again = new TestRegistry(engine, folder)) {
            Store store = again.asAdmin();
            List<String> versions = named(store, "versions");
            assertThat(versions)
                    .containsAll(acknowledged)
                    .containsExactlyInAnyOrderElementsOf(named(store, "publications"));
            assertThat(new AuditLog(again.database)
                            .before(Long.MAX_VALUE, Optional.empty(), 100_000).stream()
                                    .flatMap(entry ->
                                            Json.values(entry.path("subjects")).map(JsonNode::asText))
                                    .filter(path -> path.contains("/versions/")))
                    .hasSameSizeAs(versions);
            assertThat(publish(store, "service-0", "after")).isTrue();
        }
    }

    private void publishForEver(String url, String service) {
        Store store = new RemoteStore(new RegistryClient(
                url,
                ProjectContext.ofProcess()
                        .overriddenBy(key -> Optional.of(TOKEN).filter(token -> key.equals("parley.token")))));
        for (int version = 1; ; version++) {
            publish(store, service, "1." + version);
            acknowledged.add(service + " 1." + version);
        }
    }

    static boolean publish(Store store, String service, String version) {
        return new VersionPublisher(service, version, Optional.empty(), List.of(), Map.of(), Instant.now())
                .publishTo(store)
                .isNew();
    }

    private static List<String> named(Store store, String kind) {
        return store.find(DocumentSelector.of(null, DocumentKind.named(kind))).stream()
                .map(stored -> stored.value().path("service").asText() + " "
                        + stored.value().path("version").asText())
                .toList();
    }
}
