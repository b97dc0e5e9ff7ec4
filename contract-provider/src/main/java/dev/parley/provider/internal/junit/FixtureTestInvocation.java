package dev.parley.provider.internal.junit;

import static java.util.Objects.requireNonNull;

import dev.parley.provider.Replay;
import dev.parley.provider.internal.replay.FixtureReplayResult;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestWatcher;
import org.opentest4j.TestAbortedException;

/**
 * The JUnit invocation for one fixture. It passes only if the fixture was verified and passed, even if the test method
 * catches the failure. A failing draft is reported as skipped, with the failure as the reason.
 */
record FixtureTestInvocation(ReplayImpl replay, FixtureTestTracker tracker, List<TestFrameworkIntegration> integrations)
        implements TestTemplateInvocationContext,
                BeforeEachCallback,
                ParameterResolver,
                TestExecutionExceptionHandler,
                AfterTestExecutionCallback,
                TestWatcher {
    private static final class DraftFailedException extends TestAbortedException {
        private static final long serialVersionUID = 1L;

        DraftFailedException(Throwable failure) {
            super("This draft would fail: " + failure.getMessage(), failure);
        }
    }

    @Override
    public String getDisplayName(int index) {
        return FixtureReplayResult.title(replay.fixture());
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
        return List.of(this);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        integrations.forEach(each -> each.stateHandlerObjects(context).forEach(replay::addTestInstance));
        context.getRequiredTestInstances().getAllInstances().forEach(replay::addTestInstance);
        replay.setUrlSupplier(() -> TestFrameworkIntegration.findServerUrl(integrations, context));
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Replay.class;
    }

    @Override
    public Replay resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return replay;
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        throw isPreview() && !(thrown instanceof TestAbortedException) ? new DraftFailedException(thrown) : thrown;
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        Optional<Throwable> thrown = context.getExecutionException();
        if (thrown.isEmpty() && !replay.wasVerified()) {
            throw new AssertionError(
                    "Nothing was verified: " + context.getRequiredTestMethod().getName()
                            + " must take a Replay, and call replay.verify(url) for each fixture.");
        }
        if (!isPreview()) {
            replay.rethrowUnless(thrown.orElse(null));
        } else if (thrown.isEmpty() && replay.failure().isPresent()) {
            throw new DraftFailedException(replay.failure().get());
        }
    }

    @Override
    public void testSuccessful(ExtensionContext context) {
        tracker.recordRun(replay, null);
    }

    @Override
    public void testFailed(ExtensionContext context, @Nullable Throwable cause) {
        tracker.recordRun(replay, requireNonNull(cause));
    }

    @Override
    public void testAborted(ExtensionContext context, @Nullable Throwable cause) {
        if (cause instanceof DraftFailedException) {
            tracker.recordRun(replay, cause.getCause());
        } else {
            tracker.recordSkip(replay.fixture());
        }
    }

    @Override
    public void testDisabled(ExtensionContext context, Optional<String> reason) {
        tracker.recordSkip(replay.fixture());
    }

    private boolean isPreview() {
        return FixtureReplayResult.isPreview(replay.fixture());
    }
}
