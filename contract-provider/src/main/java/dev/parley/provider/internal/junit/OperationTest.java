package dev.parley.provider.internal.junit;

import dev.parley.internal.spec.Endpoint;
import dev.parley.provider.GeneratedTests;
import dev.parley.provider.internal.generated.OperationOutcome;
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
final class OperationTest
        implements TestTemplateInvocationContext, ParameterResolver, AfterTestExecutionCallback, TestWatcher {
    private final Endpoint endpoint;
    private final SpecTests.Progress progress;
    private volatile @Nullable OneOperation tests;

    OperationTest(Endpoint endpoint, SpecTests.Progress progress) {
        this.endpoint = endpoint;
        this.progress = progress;
    }

    @Override
    public String getDisplayName(int index) {
        return OperationOutcome.title(endpoint);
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
        OneOperation known = tests == null ? new OneOperation(endpoint, progress, context) : tests;
        tests = known;
        return known;
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        OneOperation used = tests;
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
        progress.ran();
    }

    @Override
    public void testFailed(ExtensionContext context, @Nullable Throwable cause) {
        progress.ran();
    }

    @Override
    public void testAborted(ExtensionContext context, @Nullable Throwable cause) {
        progress.skipped();
    }

    @Override
    public void testDisabled(ExtensionContext context, Optional<String> reason) {
        progress.skipped();
    }
}
