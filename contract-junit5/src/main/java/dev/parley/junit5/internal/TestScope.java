package dev.parley.junit5.internal;

import dev.parley.mock.internal.Mock;
import dev.parley.mock.internal.Recording;
import dev.parley.mock.internal.Session;
import dev.parley.mock.internal.Verdict;
import dev.parley.mock.internal.probe.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.opentest4j.TestAbortedException;

/**
 * One test's mock sessions. They begin before the test, are checked after it, and are recorded when the test can no
 * longer fail.
 */
final class TestScope implements Resource {
    private final ExtensionContext context;
    private final RunScope run;
    private final Optional<Trial> trial;
    private final Map<Declaration, Mock> own = new HashMap<>();
    private final List<Session> sessions = new ArrayList<>();
    private Optional<Recording> recording = Optional.empty();
    private volatile boolean hasFailedChild;

    private TestScope(ExtensionContext context) {
        this.context = context;
        this.run = RunScope.of(context);
        this.trial = run.trialOf(context);
    }

    static TestScope of(ExtensionContext context) {
        return Resource.of(context, TestScope.class, TestScope::new);
    }

    /**
     * A dynamic test gets no lifecycle callbacks. It runs in its own scope, which inherits the setup of its factory.
     */
    static void runDynamic(ExtensionContext context, Invocation<Void> test) throws Throwable {
        TestScope factory = around(context);
        TestScope scope = new TestScope(context);
        factory.sessions.stream().sorted(Session.LOCK_ORDER).forEach(outer -> scope.enter(outer.beginInner()));
        try {
            scope.run(test);
        } catch (Throwable thrown) {
            factory.hasFailedChild = true;
            scope.noteFailure(thrown);
            throw thrown;
        }
        scope.record();
    }

    private static TestScope around(ExtensionContext context) {
        return Resource.find(context, TestScope.class)
                .orElseGet(() -> around(context.getParent().orElseThrow()));
    }

    private void run(Invocation<Void> test) throws Throwable {
        try {
            test.proceed();
        } catch (Throwable thrown) {
            Throwable explained = explain(thrown);
            end(false);
            throw explained;
        }
        end(true);
    }

    /** Waits for the lock of each mock that other tests share. */
    void join(Set<Mock> shared, Set<Mock> ofSpring) {
        List<Mock> all = new ArrayList<>(shared);
        all.addAll(ofSpring);
        all.sort(Comparator.comparing(Mock::outsideTests, Session.LOCK_ORDER));
        for (Mock mock : all) {
            Session outer = mock.outsideTests();
            enter(ofSpring.contains(mock) ? outer.beginAfresh() : outer.beginInner());
        }
    }

    /** A thread that waits for dynamic tests runs other tests meanwhile, so a factory must release its locks first. */
    void pause() {
        sessions.forEach(Session::pause);
    }

    void resume() {
        sessions.stream().sorted(Session.LOCK_ORDER).forEach(Session::resume);
    }

    Mock mock(Declaration declared) {
        return ClassScope.find(context, declared).orElseGet(() -> own.computeIfAbsent(declared, this::start));
    }

    private Mock start(Declaration declared) {
        Mock mock = declared.start(context);
        enter(mock.outsideTests().beginInner());
        return mock;
    }

    private void enter(Session session) {
        trial.ifPresent(session::undergo);
        sessions.add(session);
    }

    /** A rejected request is usually the cause of the test's exception, so it is reported first. */
    Throwable explain(Throwable thrown) {
        Verdict verdict = new Verdict();
        sessions.forEach(session -> session.addRefusals(verdict));
        return verdict.leading(thrown);
    }

    void end(boolean passedSoFar) {
        sessions.forEach(Session::end);
        own.values().forEach(mock -> mock.retire(TestNames.of(context)));
        Verdict verdict = new Verdict();
        sessions.forEach(session -> session.addRefusals(verdict));
        if (passedSoFar && !hasFailedChild) {
            verdict.enforce();
            sessions.forEach(session -> session.addUnused(verdict));
            verdict.enforce();
            recording =
                    run.isRerun() ? Optional.empty() : Optional.of(Recording.prepare(sessions, TestNames.of(context)));
        }
        verdict.enforce();
    }

    /** JUnit closes a store after the {@code afterEach} of all extensions, any of which may still fail the test. */
    @Override
    public void close() {
        context.getExecutionException().ifPresentOrElse(this::noteFailure, this::record);
    }

    private void noteFailure(Throwable thrown) {
        if (!run.isRerun() && !(thrown instanceof TestAbortedException)) {
            sessions.forEach(session -> session.noteFailure(TestNames.of(context)));
        }
    }

    private void record() {
        Optional<Recording> ready = recording;
        recording = Optional.empty();
        ready.ifPresent(passed -> run.add(context, passed));
    }
}
