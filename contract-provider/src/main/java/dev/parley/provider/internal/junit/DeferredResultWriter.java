package dev.parley.provider.internal.junit;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.provider.internal.replay.FixtureReplayResult;
import dev.parley.provider.internal.replay.ReplayFailureHints;
import dev.parley.provider.internal.replay.ReplaySession;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;

/**
 * Buffers one test method's results until its outermost class has finished, then stores them in one write. By then
 * everything that could still fail has run, including {@code @AfterAll}.
 */
final class DeferredResultWriter implements CloseableResource, AutoCloseable {
    /** The fixtures that failed in this run. A failure stands even if the same fixture passes in another method. */
    private record FailedFixtures(Set<List<Object>> keys) {}

    private final ReplaySession session;
    private final List<ExtensionContext> classes;
    private final FailedFixtures failedFixtures;
    private final Map<StoredFixture, FixtureReplayResult> outcomes = new ConcurrentHashMap<>();

    private DeferredResultWriter(ReplaySession session, List<ExtensionContext> classes, FailedFixtures failedFixtures) {
        this.session = session;
        this.classes = classes;
        this.failedFixtures = failedFixtures;
    }

    static DeferredResultWriter open(ReplaySession session, ExtensionContext method) {
        List<ExtensionContext> classes = new ArrayList<>();
        for (ExtensionContext outer = method.getParent().orElseThrow();
                outer.getTestClass().isPresent();
                outer = outer.getParent().orElseThrow()) {
            classes.add(0, outer);
        }
        FailedFixtures failedFixtures = method.getRoot()
                .getStore(VerifyContractsExtension.NAMESPACE)
                .getOrComputeIfAbsent(
                        FailedFixtures.class,
                        key -> new FailedFixtures(ConcurrentHashMap.newKeySet()),
                        FailedFixtures.class);
        DeferredResultWriter resultWriter = new DeferredResultWriter(session, classes, failedFixtures);
        classes.get(0).getStore(VerifyContractsExtension.NAMESPACE).put(resultWriter, resultWriter);
        return resultWriter;
    }

    void addResult(FixtureReplayResult outcome, boolean hasTestPassed) {
        outcomes.put(outcome.fixture(), outcome);
        if (!hasTestPassed) {
            failedFixtures.keys().add(key(outcome));
        }
    }

    @Override
    public void close() {
        boolean hasClassFailed = classes.stream()
                .anyMatch(context -> context.getExecutionException().isPresent());
        synchronized (failedFixtures) {
            outcomes.values().stream().filter(outcome -> hasClassFailed).forEach(outcome -> addResult(outcome, false));
            List<StoredFixture> proposed = session.storeResults(
                    outcomes.values(), outcome -> !failedFixtures.keys().contains(key(outcome)));
            if (!proposed.isEmpty()) {
                System.err.println("parley: " + ReplayFailureHints.draftsProposed(proposed));
            }
        }
    }

    private List<Object> key(FixtureReplayResult outcome) {
        return List.of(session.version(), outcome.fixture().location(), outcome.fixture());
    }
}
