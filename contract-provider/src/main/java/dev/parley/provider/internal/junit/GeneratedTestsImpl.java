package dev.parley.provider.internal.junit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.provider.GeneratedTests;
import dev.parley.provider.internal.generated.GeneratedRequestOptions;
import dev.parley.provider.internal.generated.OperationTestResult;
import dev.parley.provider.internal.junit.VerifySpecExtension.OperationTracker;
import dev.parley.provider.internal.replay.ReplayOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** The {@link GeneratedTests} of a test method. It remembers what {@code verify} threw, in case the test catches it. */
final class GeneratedTestsImpl implements GeneratedTests {
    private final Endpoint endpoint;
    private final OperationTracker tracker;
    private final Map<String, JsonNode> params = new HashMap<>();
    private final List<UnaryOperator<Request>> changes = new ArrayList<>();
    private ReplayOptions common = ReplayOptions.NONE;
    private volatile Supplier<Optional<String>> urlSupplier = Optional::empty;
    private volatile boolean wasVerified;
    private volatile @Nullable Throwable thrown;

    GeneratedTestsImpl(Endpoint endpoint, OperationTracker tracker) {
        this.endpoint = endpoint;
        this.tracker = tracker;
    }

    @Override
    public Endpoint operation() {
        return endpoint;
    }

    @Override
    public GeneratedTests header(String name, String value) {
        return using(common.with(ParameterLocation.HEADER, name, value));
    }

    @Override
    public GeneratedTests query(String name, String value) {
        return using(common.with(ParameterLocation.QUERY, name, value));
    }

    @Override
    public GeneratedTests cookie(String name, String value) {
        return using(common.with(ParameterLocation.COOKIE, name, value));
    }

    @Override
    public GeneratedTests param(String name, Object value) {
        params.put(name, JavaJsonConverter.toJson(value));
        return this;
    }

    @Override
    public GeneratedTests changeRequest(UnaryOperator<Request> change) {
        changes.add(change);
        return this;
    }

    @Override
    public GeneratedTests basePath(String path) {
        return using(common.withBasePath(path));
    }

    @Override
    public void verify(String url) {
        wasVerified = true;
        try {
            OperationTestResult result =
                    tracker.test(endpoint, url, new GeneratedRequestOptions(common, params, changes));
            if (result.failed()) {
                throw new AssertionError(result.message());
            }
            if (!result.passed()) {
                throw new TestAbortedException(result.message());
            }
        } catch (AssertionError | RuntimeException e) {
            thrown = thrown == null || thrown instanceof TestAbortedException ? e : thrown;
            throw e;
        }
    }

    @Override
    public void verify() {
        String advice = "This test has no server that Parley knows of. Call verify(url).";
        verify(urlSupplier.get().orElseThrow(() -> new ParleyException(advice)));
    }

    void setUrlSupplier(Supplier<Optional<String>> supplier) {
        urlSupplier = supplier;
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

    private GeneratedTests using(ReplayOptions changed) {
        common = changed;
        return this;
    }
}
