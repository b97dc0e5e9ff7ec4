package dev.parley.provider.internal.junit;

import dev.parley.provider.Replay;
import dev.parley.provider.internal.replay.Outcome;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestWatcher;

/** The test of one fixture. It passes only if the fixture was verified and passed, whatever the method did about it. */
record ReplayTest(OneReplay replay, Tally tally)
        implements TestTemplateInvocationContext,
                BeforeEachCallback,
                ParameterResolver,
                AfterTestExecutionCallback,
                TestWatcher {
    @Override
    public String getDisplayName(int index) {
        return Outcome.title(replay.fixture());
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
        return List.of(this);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        context.getRequiredTestInstances().getAllInstances().forEach(replay::addTestInstance);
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
    public void afterTestExecution(ExtensionContext context) {
        Optional<Throwable> thrown = context.getExecutionException();
        if (thrown.isEmpty() && !replay.wasVerified()) {
            throw new AssertionError(
                    "Nothing was verified: " + context.getRequiredTestMethod().getName()
                            + " must take a Replay, and call replay.verify(url) for each fixture.");
        }
        replay.rethrowUnless(thrown.orElse(null));
    }

    @Override
    public void testSuccessful(ExtensionContext context) {
        tally.ran(replay.fixture(), replay.passed());
    }

    @Override
    public void testFailed(ExtensionContext context, @Nullable Throwable cause) {
        tally.ran(replay.fixture(), replay.passed().map(passed -> false));
    }

    @Override
    public void testAborted(ExtensionContext context, @Nullable Throwable cause) {
        tally.skipped();
    }

    @Override
    public void testDisabled(ExtensionContext context, Optional<String> reason) {
        tally.skipped();
    }
}
