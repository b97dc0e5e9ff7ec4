package dev.parley.junit5.internal;

import dev.parley.mock.internal.ApiMockImpl;
import dev.parley.mock.internal.MockSession;
import dev.parley.mock.internal.MockSessionChecks;
import dev.parley.mock.internal.TestRecording;
import dev.parley.mock.internal.probe.ProbeMutation;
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

/** One test's mock sessions. They are checked after the test, and recorded when it can no longer fail. */
final class TestMethodMockScope implements ExtensionStoreResource {
    private final ExtensionContext context;
    private final TestRunScope run;
    private final Optional<ProbeMutation> mutation;
    private final Map<MockDeclaration, ApiMockImpl> ownMocks = new HashMap<>();
    private final List<MockSession> sessions = new ArrayList<>();
    private Optional<TestRecording> recording = Optional.empty();
    private volatile boolean hasFailedChild;

    private TestMethodMockScope(ExtensionContext context) {
        this.context = context;
        this.run = TestRunScope.of(context);
        this.mutation = run.mutationFor(context);
    }

    static TestMethodMockScope of(ExtensionContext context) {
        return ExtensionStoreResource.getOrCreate(context, TestMethodMockScope.class, TestMethodMockScope::new);
    }

    /** A dynamic test gets no lifecycle callbacks. It runs in its own scope, which inherits its factory's setup. */
    static void runDynamic(ExtensionContext context, Invocation<Void> test) throws Throwable {
        TestMethodMockScope factory = enclosing(context);
        TestMethodMockScope scope = new TestMethodMockScope(context);
        factory.sessions.stream().sorted(MockSession.LOCK_ORDER).forEach(outer -> scope.addSession(outer.beginChild()));
        try {
            scope.run(test);
        } catch (Throwable thrown) {
            factory.hasFailedChild = true;
            scope.markFailed(thrown);
            throw thrown;
        }
        scope.record();
    }

    private static TestMethodMockScope enclosing(ExtensionContext context) {
        return ExtensionStoreResource.find(context, TestMethodMockScope.class)
                .orElseGet(() -> enclosing(context.getParent().orElseThrow()));
    }

    private void run(Invocation<Void> test) throws Throwable {
        try {
            test.proceed();
        } catch (Throwable thrown) {
            Throwable explained = withRejections(thrown);
            end(false);
            throw explained;
        }
        end(true);
    }

    /** Waits for the lock of each mock that other tests share. */
    void beginSharedSessions(Set<ApiMockImpl> shared, Set<ApiMockImpl> springMocks) {
        List<ApiMockImpl> all = new ArrayList<>(shared);
        all.addAll(springMocks);
        all.sort(Comparator.comparing(ApiMockImpl::rootSession, MockSession.LOCK_ORDER));
        for (ApiMockImpl mock : all) {
            MockSession outer = mock.rootSession();
            addSession(springMocks.contains(mock) ? outer.beginIsolated() : outer.beginChild());
        }
    }

    /** A thread that waits for dynamic tests runs other tests meanwhile, so a factory must release its locks first. */
    void pause() {
        sessions.forEach(MockSession::pause);
    }

    void resume() {
        sessions.stream().sorted(MockSession.LOCK_ORDER).forEach(MockSession::resume);
    }

    ApiMockImpl mock(MockDeclaration declared) {
        return ClassMockScope.find(context, declared).orElseGet(() -> ownMocks.computeIfAbsent(declared, this::start));
    }

    private ApiMockImpl start(MockDeclaration declared) {
        ApiMockImpl mock = declared.start(context);
        addSession(mock.rootSession().beginChild());
        return mock;
    }

    private void addSession(MockSession session) {
        mutation.ifPresent(session::applyMutation);
        sessions.add(session);
    }

    Throwable withRejections(Throwable thrown) {
        return MockSessionChecks.withRejections(sessions, thrown);
    }

    void end(boolean passedSoFar) {
        sessions.forEach(MockSession::end);
        ownMocks.values().forEach(mock -> mock.retire(StableTestNames.of(context)));
        if (!passedSoFar || hasFailedChild) {
            MockSessionChecks.failOnRejections(sessions);
            return;
        }
        MockSessionChecks.failOnProblems(sessions);
        if (!run.isRerun()) {
            recording = Optional.of(TestRecording.prepare(sessions, StableTestNames.of(context)));
        }
    }

    /** JUnit closes a store after the {@code afterEach} of all extensions, any of which may still fail the test. */
    @Override
    public void close() {
        context.getExecutionException().ifPresentOrElse(this::markFailed, this::record);
    }

    private void markFailed(Throwable thrown) {
        if (!run.isRerun() && !(thrown instanceof TestAbortedException)) {
            sessions.forEach(session -> session.markFailed(StableTestNames.of(context)));
        }
    }

    private void record() {
        Optional<TestRecording> ready = recording;
        recording = Optional.empty();
        ready.ifPresent(passed -> run.add(context, passed));
    }
}
