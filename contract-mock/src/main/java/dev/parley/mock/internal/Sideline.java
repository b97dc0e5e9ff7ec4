package dev.parley.mock.internal;

import dev.parley.internal.Warnings;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.uncovered.SideApp;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One session's WireMock stubs. The WireMock application is created when stubs are first defined or inherited. */
final class Sideline {
    private final @Nullable Sideline outer;
    private volatile @Nullable SideApp app;

    Sideline(@Nullable Sideline outer) {
        this.outer = outer;
    }

    synchronized SideApp app() {
        SideApp own = app;
        if (own == null) {
            own = outer != null && outer.isUsed() ? outer.app().copy() : new SideApp();
            app = own;
        }
        return own;
    }

    boolean isUsed() {
        return app != null || (outer != null && outer.isUsed());
    }

    /** The spec takes precedence: a WireMock stub for one of its operations would bypass all validation. */
    Optional<Delivery> answer(CheckedRequest checked) {
        if (!isUsed()) {
            return Optional.empty();
        }
        if (checked.route().isEmpty()) {
            return app().answer(checked.request());
        }
        if (app().hasStubFor(checked.request())) {
            String operation = checked.endpoint().orElseThrow().id();
            Warnings.once("a wireMock() stub matches a request to " + operation
                    + ", but is not used, since the spec covers that. Stub it with on(\"" + operation + "\").");
        }
        return Optional.empty();
    }

    void clear() {
        app = null;
    }
}
