package dev.parley.provider.internal.junit;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Place;
import dev.parley.provider.GeneratedTests;
import dev.parley.provider.internal.generated.OperationOutcome;
import dev.parley.provider.internal.generated.Supplies;
import dev.parley.spec.Operation;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.TestAbortedException;

/**
 * The {@link GeneratedTests} that a test method receives. It remembers what {@code verify} threw, in case the test
 * catches it.
 */
final class OneOperation implements GeneratedTests {
    private final Endpoint endpoint;
    private final SpecTests.Progress progress;
    private final ExtensionContext context;
    private Supplies supplies = Supplies.NONE;
    private volatile boolean wasVerified;
    private volatile @Nullable Throwable thrown;

    OneOperation(Endpoint endpoint, SpecTests.Progress progress, ExtensionContext context) {
        this.endpoint = endpoint;
        this.progress = progress;
        this.context = context;
    }

    @Override
    public Operation operation() {
        return endpoint;
    }

    @Override
    public GeneratedTests header(String name, String value) {
        return using(supplies.with(Place.HEADER, name, value));
    }

    @Override
    public GeneratedTests query(String name, String value) {
        return using(supplies.with(Place.QUERY, name, value));
    }

    @Override
    public GeneratedTests cookie(String name, String value) {
        return using(supplies.with(Place.COOKIE, name, value));
    }

    @Override
    public GeneratedTests param(String name, Object value) {
        return using(supplies.withParam(name, value));
    }

    @Override
    public GeneratedTests changeRequest(UnaryOperator<Request> change) {
        return using(supplies.withChange(change));
    }

    @Override
    public GeneratedTests basePath(String path) {
        return using(supplies.withBasePath(path));
    }

    @Override
    public void verify(String url) {
        wasVerified = true;
        try {
            OperationOutcome outcome = progress.test(endpoint, url, supplies);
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
        verify(Surroundings.all().stream()
                .flatMap(surroundings -> surroundings.url(context).stream())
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

    private GeneratedTests using(Supplies changed) {
        supplies = changed;
        return this;
    }
}
