package dev.parley.tasks.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.analysis.deploy.CanIDeploy;
import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredKindsAndProtocols;
import dev.parley.tasks.internal.publish.TestPipelines;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CanIDeployTest {
    @TempDir
    Path folder;

    private TestPipelines world;

    @BeforeEach
    void publishBoth() {
        world = new TestPipelines(folder);
        world.record("castle-client", "castles", 0);
        world.fixtures.approve(world.fixtures.list(), "reviewer");
        world.publish("castle-client", "1.4.0", 0);
        world.publish("castles", "1", 3);
        world.deploy("castles", "1");
    }

    @Test
    void theManualsExampleSaysYes() {
        world.verify("castles", "1", any -> true);

        Decision decision =
                CanIDeploy.to("production").with("castle-client", "1.4.0").ask(folder);
        assertThat(decision.verdict()).as(decision.toString()).isEqualTo(Verdict.YES);
        assertThat(decision.pairs()).singleElement().hasToString("castle-client 1.4.0 -> castles 1: yes");
    }

    @Test
    void itWaitsForAResult() {
        CompletableFuture<Void> later = CompletableFuture.runAsync(
                () -> world.verify("castles", "1", any -> true),
                CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS));

        Decision decision = CanIDeploy.to("production")
                .with("castle-client", "1.4.0")
                .waitingUpTo(Duration.ofMinutes(1))
                .ask(folder);

        later.join();
        assertThat(decision.verdict()).isEqualTo(Verdict.YES);
    }

    @Test
    void itDoesNotWaitForANoAndGivesUpOnAnUnknown() {
        CanIDeploy question = CanIDeploy.to("production").with("castle-client", "1.4.0");
        assertThat(question.waitingUpTo(Duration.ofMillis(100))
                        .ask(folder.toString())
                        .verdict())
                .isEqualTo(Verdict.UNKNOWN);

        world.verify("castles", "1", any -> false);
        assertThat(question.waitingUpTo(Duration.ofDays(1)).ask(folder).verdict())
                .isEqualTo(Verdict.NO);
    }

    @Test
    void aQuestionAboutNothingIsAnError() {
        assertThatThrownBy(() -> CanIDeploy.to("production").ask(folder)).hasMessageContaining("nothing to deploy");
    }

    @Test
    void itReadsNoMoreAsVersionsResultsAndOtherServicesPileUp() {
        world.deploy("castle-client", "1.4.0");
        world.verify("castles", "1", any -> true);
        int before = documentsRead();

        for (int i = 2; i < 12; i++) {
            world.record("other" + i, "elsewhere", 0);
            for (String service : List.of("castles", "castle-client", "other" + i)) {
                world.publish(service, "v" + i, 3);
                world.deploy(service, "v" + i);
            }
            world.verify("castles", "v" + i, any -> true);
        }
        world.deploy("castles", "1");
        world.deploy("castle-client", "1.4.0");

        assertThat(documentsRead()).isEqualTo(before).isPositive();
    }

    private int documentsRead() {
        Counting store = new Counting(world.store, new AtomicInteger());
        Map.of("castles", "1", "castle-client", "1.4.0")
                .forEach((service, version) -> assertThat(CanIDeployQuery.forEnvironment("production")
                                .with(service, version)
                                .run(store, ProjectContext.ofProcess())
                                .verdict())
                        .isEqualTo(Verdict.YES));
        return store.read().get();
    }

    /** A back end that only Parley writes to, as a database is. */
    private record Counting(Store inner, AtomicInteger read) implements Store {
        @Override
        public StoredKindsAndProtocols inventory(String service) {
            return inner.inventory(service);
        }

        @Override
        public Optional<StoredDocument> read(DocumentKey key) {
            read.incrementAndGet();
            return inner.read(key);
        }

        @Override
        public List<StoredDocument> find(DocumentSelector selection) {
            List<StoredDocument> found = inner.find(selection);
            read.addAndGet(1 + found.size());
            return found;
        }

        @Override
        public <T> T change(Function<StoreChanges, T> work) {
            throw new AssertionError("A question must write nothing.");
        }

        @Override
        public String locate(DocumentKey key) {
            return inner.locate(key);
        }

        @Override
        public String location() {
            return inner.location();
        }

        @Override
        public String identity() {
            return inner.identity();
        }
    }
}
