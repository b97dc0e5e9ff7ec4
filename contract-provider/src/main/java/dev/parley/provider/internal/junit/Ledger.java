package dev.parley.provider.internal.junit;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.provider.internal.replay.Advice;
import dev.parley.provider.internal.replay.Outcome;
import dev.parley.provider.internal.replay.Session;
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
final class Ledger implements CloseableResource, AutoCloseable {
    /** The fixtures that failed in this run. A failure stands even if the same fixture passes in another method. */
    private record Failures(Set<List<Object>> keys) {}

    private final Session session;
    private final List<ExtensionContext> classes;
    private final Failures failures;
    private final Map<StoredFixture, Outcome> outcomes = new ConcurrentHashMap<>();

    private Ledger(Session session, List<ExtensionContext> classes, Failures failures) {
        this.session = session;
        this.classes = classes;
        this.failures = failures;
    }

    static Ledger open(Session session, ExtensionContext method) {
        List<ExtensionContext> classes = new ArrayList<>();
        for (ExtensionContext outer = method.getParent().orElseThrow();
                outer.getTestClass().isPresent();
                outer = outer.getParent().orElseThrow()) {
            classes.add(0, outer);
        }
        Failures failures = method.getRoot()
                .getStore(ReplayTests.NAMESPACE)
                .getOrComputeIfAbsent(
                        Failures.class, key -> new Failures(ConcurrentHashMap.newKeySet()), Failures.class);
        Ledger ledger = new Ledger(session, classes, failures);
        classes.get(0).getStore(ReplayTests.NAMESPACE).put(ledger, ledger);
        return ledger;
    }

    void note(Outcome outcome, boolean hasTestPassed) {
        outcomes.put(outcome.fixture(), outcome);
        if (!hasTestPassed) {
            failures.keys().add(key(outcome));
        }
    }

    @Override
    public void close() {
        boolean hasClassFailed = classes.stream()
                .anyMatch(context -> context.getExecutionException().isPresent());
        synchronized (failures) {
            outcomes.values().stream().filter(outcome -> hasClassFailed).forEach(outcome -> note(outcome, false));
            List<StoredFixture> proposed =
                    session.keep(outcomes.values(), outcome -> !failures.keys().contains(key(outcome)));
            if (!proposed.isEmpty()) {
                System.err.println("parley: " + Advice.onProposed(proposed));
            }
        }
    }

    private List<Object> key(Outcome outcome) {
        return List.of(session.version(), outcome.fixture().location(), outcome.fixture());
    }
}
