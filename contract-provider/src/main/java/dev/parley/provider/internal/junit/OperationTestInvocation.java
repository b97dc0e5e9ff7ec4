package dev.parley.provider.internal.junit;

import dev.parley.internal.spec.Endpoint;
import dev.parley.provider.GeneratedTests;
import dev.parley.provider.internal.generated.OperationTestResult;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestWatcher;

/**
 * The JUnit invocation for one operation. It passes only if the generated tests ran and passed, even if the test method
 * catches their failure.
 */
final class OperationTestInvocation
        implements TestTemplateInvocationContext, ParameterResolver, AfterTestExecutionCallback, TestWatcher {
    private final Endpoint endpoint;
    private final VerifySpecExtension.OperationTracker tracker;
    private volatile @Nullable DefaultGeneratedTests tests;

    OperationTestInvocation(Endpoint endpoint, VerifySpecExtension.OperationTracker tracker) {
        this.endpoint = endpoint;
        this.tracker = tracker;
    }

    @Override
    public String getDisplayName(int index) {
        return OperationTestResult.title(endpoint);
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
        return List.of(this);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == GeneratedTests.class;
    }

    @Override
    public synchronized GeneratedTests resolveParameter(ParameterContext parameter, ExtensionContext context) {
        DefaultGeneratedTests known = tests == null ? new DefaultGeneratedTests(endpoint, tracker, context) : tests;
        tests = known;
        return known;
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        DefaultGeneratedTests used = tests;
        if (context.getExecutionException().isPresent()) {
            return;
        }
        if (used == null || !used.wasVerified()) {
            throw new AssertionError(
                    "Nothing was tested: " + context.getRequiredTestMethod().getName()
                            + " must take GeneratedTests, and call verify(url) on them.");
        }
        used.rethrow();
    }

    @Override
    public void testSuccessful(ExtensionContext context) {
        tracker.markRan();
    }

    @Override
    public void testFailed(ExtensionContext context, @Nullable Throwable cause) {
        tracker.markRan();
    }

    @Override
    public void testAborted(ExtensionContext context, @Nullable Throwable cause) {
        tracker.markSkipped();
    }

    @Override
    public void testDisabled(ExtensionContext context, Optional<String> reason) {
        tracker.markSkipped();
    }
}
