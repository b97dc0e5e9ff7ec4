package dev.parley.mock.internal.wiremock;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.internal.server.ResponseDelivery;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One session's WireMock stubs. The WireMock application is created when stubs are first defined or inherited. */
public final class WireMockStubs {
    private final @Nullable WireMockStubs parent;
    private volatile @Nullable EmbeddedWireMock app;

    public WireMockStubs(@Nullable WireMockStubs parent) {
        this.parent = parent;
    }

    public synchronized EmbeddedWireMock app() {
        EmbeddedWireMock current = app;
        if (current == null) {
            current = parent != null && parent.isUsed() ? parent.app().copy() : new EmbeddedWireMock();
            app = current;
        }
        return current;
    }

    public boolean isUsed() {
        return app != null || (parent != null && parent.isUsed());
    }

    /** The spec takes precedence: a WireMock stub for one of its operations would bypass all validation. */
    public Optional<ResponseDelivery> respond(ValidatedRequest checked, ProjectContext project) {
        if (!isUsed()) {
            return Optional.empty();
        }
        if (checked.route().isEmpty()) {
            return app().respond(checked.request());
        }
        if (app().hasStubFor(checked.request())) {
            String operation = checked.endpoint().orElseThrow().id();
            project.warn("a wireMock() stub matches a request to " + operation
                    + ", but is not used, since the spec covers that. Stub it with on(\"" + operation + "\").");
        }
        return Optional.empty();
    }

    public void clear() {
        app = null;
    }
}
