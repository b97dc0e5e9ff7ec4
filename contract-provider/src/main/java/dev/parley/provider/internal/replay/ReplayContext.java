package dev.parley.provider.internal.replay;

import dev.parley.internal.fixture.http.replay.ProviderFixtureProposer;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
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
    final ProviderHttpClient client;
    final ProviderUrl address;
    final ReplayOptions options;
    final ReplayFailureHints hints;
    final StateHandlerRegistry handlers;

    /** Null unless real responses are saved as drafts. */
    final @Nullable ProviderFixtureProposer proposer;

    private final Map<Endpoint, String> basePaths = new ConcurrentHashMap<>();

    /** Waits until the provider is up, if the settings ask for that. */
    ReplayContext(
            OpenApiValidator validator,
            ProviderHttpClient client,
            ProviderUrl address,
            ReplayOptions given,
            ReplayFailureHints hints,
            Store store) {
        ProjectContext project = validator.project();
        OpenApiSpec spec = validator.spec();
        this.validator = validator;
        this.client = client;
        this.address = address;
        this.options = given.withDefaultBasePath(project);
        this.hints = hints;
        this.handlers = options.handlersFor(address, client, project.flag(Setting.POST_ENTITIES));
        this.proposer = project.flag(Setting.PROPOSE_FIXTURES) ? new ProviderFixtureProposer(store, validator) : null;
        client.awaitUp(address);
        for (String id : unknownHandlerOperations()) {
            List<String> known = spec.operations().stream().map(Endpoint::id).toList();
            project.warn("a @State method names the operation \"" + id + "\", which " + spec.name()
                    + " does not have, so it never runs." + NameSuggestions.hint(id, known));
        }
    }

    /** The operations that have a handler but are not in the spec. This is no error, because handlers may be shared. */
    List<String> unknownHandlerOperations() {
        return handlers.byOperation().keySet().stream()
                .filter(id -> validator.spec().find(id).isEmpty())
                .toList();
    }

    String basePath(Endpoint endpoint) {
        return basePaths.computeIfAbsent(endpoint, same -> address.basePathFor(endpoint, options.basePath()));
    }

    /** Without handlers and request changes, it does not matter when or on which thread a request is prepared. */
    boolean runsNoUserCode() {
        return handlers.isEmpty() && options.changes().isEmpty();
    }
}
