package dev.parley.provider.internal.junit;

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

/** The JUnit invocation for one operation. Its tests must run and pass, even if the method catches their failure. */
record OperationTestInvocation(GeneratedTestsImpl tests, VerifySpecExtension.OperationTracker tracker)
        implements TestTemplateInvocationContext, ParameterResolver, AfterTestExecutionCallback, TestWatcher {

    @Override
    public String getDisplayName(int index) {
        return OperationTestResult.title(tests.operation());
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
    public GeneratedTests resolveParameter(ParameterContext parameter, ExtensionContext context) {
        tests.setUrlSupplier(() -> TestFrameworkIntegration.findServerUrl(TestFrameworkIntegration.loadAll(), context));
        return tests;
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            return;
        }
        if (!tests.wasVerified()) {
            String method = context.getRequiredTestMethod().getName();
            throw new AssertionError(
                    "Nothing was tested: " + method + " must take GeneratedTests, and call verify(url) on them.");
        }
        tests.rethrow();
    }

    @Override
    public void testSuccessful(ExtensionContext context) {
        tracker.recordEnd(false);
    }

    @Override
    public void testFailed(ExtensionContext context, @Nullable Throwable cause) {
        tracker.recordEnd(false);
    }

    @Override
    public void testAborted(ExtensionContext context, @Nullable Throwable cause) {
        tracker.recordEnd(true);
    }

    @Override
    public void testDisabled(ExtensionContext context, Optional<String> reason) {
        tracker.recordEnd(true);
    }
}
