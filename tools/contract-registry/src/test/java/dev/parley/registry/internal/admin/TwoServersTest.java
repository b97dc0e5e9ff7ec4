package dev.parley.registry.internal.admin;

import static dev.parley.internal.version.deployment.DeploymentEvent.Action.DEPLOYED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestOptions;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwoServersTest {
    @TempDir
    Path folder;

    private static <T> List<T> atOnce(int count, IntFunction<T> work) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        CyclicBarrier start = new CyclicBarrier(count);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> one : threads.invokeAll(IntStream.range(0, count)
                    .<Callable<T>>mapToObj(index -> () -> {
                        start.await();
                        return work.apply(index);
                    })
                    .toList())) {
                results.add(one.get());
            }
            return results;
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void serversThatStartAtOnceOnAnEmptyDatabaseAllStartAndMakeOneFirstKey() throws Exception {
        for (int round = 0; round < 3; round++) {
            String url = DatabaseEngine.postgresUrl(folder.resolve("round" + round));
            List<Boolean> madeAKey = atOnce(4, index -> {
                try (RegistryDatabase database =
                        RegistryDatabase.openPostgres(url, Optional.empty(), Clock.systemUTC())) {
                    return new AccessKeyRepository(database)
                            .bootstrap(Optional.empty())
                            .isPresent();
                }
            });
            assertThat(madeAKey).containsOnlyOnce(true);
        }
    }

    @Test
    void theyAgreeOnWhatIsLiveAndOnWhoIsRevoked() throws Exception {
        DatabaseEngine.postgresUrl(folder);
        List<TestRegistry> both =
                atOnce(2, index -> new TestRegistry(DatabaseEngine.POSTGRESQL, folder, new TestOptions()));
        try (TestRegistry one = both.get(0);
                TestRegistry other = both.get(1)) {
            String token = one.key("ci", Set.of(AccessScope.RECORD, AccessScope.DEPLOY));
            List<Store> stores = List.of(one.store(token), other.store(token));
            assertThat(atOnce(6, index -> DurabilityTest.publish(stores.get(index % 2), "web", "same")))
                    .containsOnlyOnce(true);
            atOnce(6, index -> DurabilityTest.publish(stores.get(index % 2), "web", "v" + index));
            atOnce(
                    6,
                    index -> RecordDeploymentTask.run(
                            RecordDeploymentTask.Request.of(DEPLOYED, "web", "v" + index, "production", "ci"),
                            ProjectContext.ofProcess().withStore(stores.get((index + 1) % 2))));
            assertThat(new DeploymentRepository(stores.get(0)).liveEvents("web", null))
                    .hasSize(1)
                    .isEqualTo(new DeploymentRepository(stores.get(1)).liveEvents("web", null));
            assertThat(new DeploymentRepository(stores.get(1)).history("web", null))
                    .hasSize(6);

            String id = other.store(token).client().get("/api/me").path("id").asText();
            one.asAdmin().client().call("DELETE", "/api/keys/" + id, null);
            assertThatThrownBy(() -> other.store(token).client().get("/api/me")).hasMessageContaining("revoked");
        }
    }
}
