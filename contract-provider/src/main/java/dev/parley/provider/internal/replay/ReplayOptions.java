package dev.parley.provider.internal.replay;

import dev.parley.fixture.Fixture;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.state.StateHandlerRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the provider's test adds to a replay: state handlers, credentials and other changes. Immutable. */
public record ReplayOptions(
        StateHandlerRegistry handlers,
        @Nullable ProviderUrl statesUrl,
        List<RequestParameterOverride> overrides,
        List<BiFunction<Fixture, Request, Request>> changes,
        @Nullable String basePath) {
    public static final ReplayOptions NONE =
            new ReplayOptions(StateHandlerRegistry.NONE, null, List.of(), List.of(), null);

    public ReplayOptions withTestInstance(Object instance) {
        return new ReplayOptions(handlers.withTestInstance(instance), statesUrl, overrides, changes, basePath);
    }

    public ReplayOptions withStates(Object handlerObject) {
        return new ReplayOptions(handlers.with(handlerObject), statesUrl, overrides, changes, basePath);
    }

    public ReplayOptions withStatesUrl(String url) {
        return new ReplayOptions(handlers, ProviderUrl.of(url), overrides, changes, basePath);
    }

    public ReplayOptions with(ParameterLocation location, String name, String value) {
        return new ReplayOptions(
                handlers,
                statesUrl,
                plus(overrides, new RequestParameterOverride(location, name, value)),
                changes,
                basePath);
    }

    public ReplayOptions withChange(BiFunction<Fixture, Request, Request> change) {
        return new ReplayOptions(handlers, statesUrl, overrides, plus(changes, change), basePath);
    }

    public ReplayOptions withBasePath(String path) {
        return new ReplayOptions(handlers, statesUrl, overrides, changes, path);
    }

    /** Returns the request with the configured headers, query parameters and cookies. */
    public Request applyOverrides(Request original, boolean withCredentials, SecretDetector secrets) {
        Request request = original;
        for (RequestParameterOverride override : overrides) {
            if (withCredentials || !secrets.isCredential(override.location(), override.name())) {
                request = override.applyTo(request);
            }
        }
        return request;
    }

    /**
     * Sends the configured headers to the states URL only if it is on the provider's server, because they contain
     * credentials.
     */
    StateHandlerRegistry handlersFor(ProviderUrl provider, ProviderHttpClient sender, boolean postsEntities) {
        if (statesUrl == null) {
            return handlers;
        }
        Headers headers = Headers.of();
        for (RequestParameterOverride override : overrides) {
            if (override.location() == ParameterLocation.HEADER
                    && statesUrl.origin().equals(provider.origin())) {
                headers = headers.with(override.name(), override.value());
            }
        }
        return handlers.withUrl(statesUrl, headers, sender, postsEntities);
    }

    private static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return longer;
    }
}
