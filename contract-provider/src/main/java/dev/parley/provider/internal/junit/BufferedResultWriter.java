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
final class BufferedResultWriter implements CloseableResource, AutoCloseable {
    /** The fixtures that failed in this run. A failure stands even if the same fixture passes in another method. */
    private record FailedFixtures(Set<List<Object>> keys) {}

    private final ReplaySession session;
    private final List<ExtensionContext> classes = new ArrayList<>();
    private final FailedFixtures failedFixtures;
    private final Map<StoredFixture, FixtureReplayResult> results = new ConcurrentHashMap<>();

    BufferedResultWriter(ReplaySession session, ExtensionContext method) {
        this.session = session;
        this.failedFixtures = VerifyContractsExtension.sharedByRun(
                method, FailedFixtures.class, () -> new FailedFixtures(ConcurrentHashMap.newKeySet()));
        ExtensionContext outer = method.getParent().orElseThrow();
        while (outer.getTestClass().isPresent()) {
            classes.add(0, outer);
            outer = outer.getParent().orElseThrow();
        }
        classes.get(0).getStore(VerifyContractsExtension.NAMESPACE).put(this, this);
    }

    void addResult(FixtureReplayResult result, boolean hasTestPassed) {
        results.put(result.fixture(), result);
        if (!hasTestPassed) {
            failedFixtures.keys().add(key(result));
        }
    }

    @Override
    public void close() {
        synchronized (failedFixtures) {
            if (classes.stream()
                    .anyMatch(context -> context.getExecutionException().isPresent())) {
                results.values().forEach(result -> addResult(result, false));
            }
            Set<List<Object>> failed = failedFixtures.keys();
            List<StoredFixture> proposed = session.storeResults(results.values(), each -> !failed.contains(key(each)));
            if (!proposed.isEmpty()) {
                System.err.println("parley: " + ReplayFailureHints.draftsProposed(proposed));
            }
        }
    }

    private List<Object> key(FixtureReplayResult result) {
        return List.of(session.version(), result.fixture().location(), result.fixture());
    }
}
