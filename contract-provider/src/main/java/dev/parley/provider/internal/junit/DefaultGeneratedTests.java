package dev.parley.provider.internal.junit;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.provider.GeneratedTests;
import dev.parley.provider.internal.generated.GeneratedRequestOptions;
import dev.parley.provider.internal.generated.OperationTestResult;
import dev.parley.spec.Operation;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.TestAbortedException;

/**
 * The {@link GeneratedTests} that a test method receives. It remembers what {@code verify} threw, in case the test
 * catches it.
 */
final class DefaultGeneratedTests implements GeneratedTests {
    private final Endpoint endpoint;
    private final VerifySpecExtension.OperationTracker tracker;
    private final ExtensionContext context;
    private GeneratedRequestOptions requestOptions = GeneratedRequestOptions.NONE;
    private volatile boolean wasVerified;
    private volatile @Nullable Throwable thrown;

    DefaultGeneratedTests(Endpoint endpoint, VerifySpecExtension.OperationTracker tracker, ExtensionContext context) {
        this.endpoint = endpoint;
        this.tracker = tracker;
        this.context = context;
    }

    @Override
    public Operation operation() {
        return endpoint;
    }

    @Override
    public GeneratedTests header(String name, String value) {
        return using(requestOptions.with(ParameterLocation.HEADER, name, value));
    }

    @Override
    public GeneratedTests query(String name, String value) {
        return using(requestOptions.with(ParameterLocation.QUERY, name, value));
    }

    @Override
    public GeneratedTests cookie(String name, String value) {
        return using(requestOptions.with(ParameterLocation.COOKIE, name, value));
    }

    @Override
    public GeneratedTests param(String name, Object value) {
        return using(requestOptions.withParam(name, value));
    }

    @Override
    public GeneratedTests changeRequest(UnaryOperator<Request> change) {
        return using(requestOptions.withChange(change));
    }

    @Override
    public GeneratedTests basePath(String path) {
        return using(requestOptions.withBasePath(path));
    }

    @Override
    public void verify(String url) {
        wasVerified = true;
        try {
            OperationTestResult outcome = tracker.test(endpoint, url, requestOptions);
            if (outcome.failed()) {
                throw new AssertionError(outcome.message());
            }
            if (!outcome.passed()) {
                throw new TestAbortedException(outcome.message());
            }
        } catch (AssertionError | RuntimeException e) {
            thrown = thrown == null || thrown instanceof TestAbortedException ? e : thrown;
            throw e;
        }
    }

    @Override
    public void verify() {
        verify(TestFrameworkIntegration.loadAll().stream()
                .flatMap(integration -> integration.serverUrl(context).stream())
                .findFirst()
                .orElseThrow(
                        () -> new ParleyException("This test has no server that Parley knows of. Call verify(url).")));
    }

    boolean wasVerified() {
        return wasVerified;
    }

    void rethrow() {
        if (thrown instanceof AssertionError error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private GeneratedTests using(GeneratedRequestOptions changed) {
        requestOptions = changed;
        return this;
    }
}
