package dev.parley.provider.internal.replay;

import dev.parley.internal.Warnings;
import dev.parley.internal.fixture.Proposals;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.validation.Checker;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.http.Sender;
import dev.parley.provider.internal.state.Handlers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Everything that replays against the same URL with the same options share. */
final class Rig {
    final Checker checker;
    final Sender sender;
    final Address address;
    final Setup setup;
    final Advice advice;
    final Handlers handlers;

    /** Null unless real responses are saved as drafts. */
    final @Nullable Proposals proposals;

    private final Map<Endpoint, String> basePaths = new ConcurrentHashMap<>();

    Rig(
            Checker checker,
            Sender sender,
            Address address,
            Setup setup,
            Advice advice,
            Handlers handlers,
            @Nullable Proposals proposals) {
        this.checker = checker;
        this.sender = sender;
        this.address = address;
        this.setup = setup;
        this.advice = advice;
        this.handlers = handlers;
        this.proposals = proposals;
        for (String stray : strayHandlers()) {
            Warnings.once("a @State method names the operation \"" + stray + "\", which "
                    + checker.spec().name() + " does not have, so it never runs."
                    + Nearest.hint(
                            stray,
                            checker.spec().operations().stream()
                                    .map(Endpoint::id)
                                    .toList()));
        }
    }

    /**
     * Returns the operations that have a handler but are not in the spec. This is not an error, because handlers may be
     * shared.
     */
    List<String> strayHandlers() {
        return handlers.operationIds().stream()
                .filter(id -> checker.spec().find(id).isEmpty())
                .toList();
    }

    String basePath(Endpoint endpoint) {
        return basePaths.computeIfAbsent(endpoint, same -> BasePath.of(address, endpoint, setup.basePath()));
    }

    /**
     * Whether there are no handlers and no request changes. It then does not matter when, or on which thread, a request
     * is prepared.
     */
    boolean isInert() {
        return handlers.isEmpty() && setup.changes().isEmpty();
    }
}
