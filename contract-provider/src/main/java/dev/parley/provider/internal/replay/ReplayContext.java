package dev.parley.provider.internal.replay;

import dev.parley.internal.fixture.http.replay.ProviderFixtureProposer;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.state.StateHandlerRegistry;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Everything that replays against the same URL with the same options share. */
final class ReplayContext {
    final OpenApiValidator validator;
    final ProviderHttpClient sender;
    final ProviderUrl address;
    final ReplayOptions setup;
    final ReplayFailureHints advice;
    final StateHandlerRegistry handlers;

    /** Null unless real responses are saved as drafts. */
    final @Nullable ProviderFixtureProposer proposer;

    private final Map<Endpoint, String> basePaths = new ConcurrentHashMap<>();

    ReplayContext(
            OpenApiValidator validator,
            ProviderHttpClient sender,
            ProviderUrl address,
            ReplayOptions setup,
            ReplayFailureHints advice,
            StateHandlerRegistry handlers,
            @Nullable ProviderFixtureProposer proposer) {
        this.validator = validator;
        this.sender = sender;
        this.address = address;
        this.setup = setup;
        this.advice = advice;
        this.handlers = handlers;
        this.proposer = proposer;
        for (String operationId : unknownHandlerOperations()) {
            validator
                    .project()
                    .warn("a @State method names the operation \"" + operationId + "\", which "
                            + validator.spec().name() + " does not have, so it never runs."
                            + NameSuggestions.hint(
                                    operationId,
                                    validator.spec().operations().stream()
                                            .map(Endpoint::id)
                                            .toList()));
        }
    }

    /**
     * Returns the operations that have a handler but are not in the spec. This is not an error, because handlers may be
     * shared.
     */
    List<String> unknownHandlerOperations() {
        return handlers.operationIds().stream()
                .filter(id -> validator.spec().find(id).isEmpty())
                .toList();
    }

    String basePath(Endpoint endpoint) {
        return basePaths.computeIfAbsent(
                endpoint, same -> BasePathResolver.resolve(address, endpoint, setup.basePath()));
    }

    /**
     * Whether there are no handlers and no request changes. It then does not matter when, or on which thread, a request
     * is prepared.
     */
    boolean runsNoUserCode() {
        return handlers.isEmpty() && setup.changes().isEmpty();
    }
}
