package dev.parley.provider.internal.replay;

import dev.parley.fixture.Fixture;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.state.HttpStateHandler;
import dev.parley.provider.internal.state.StateHandlerRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        RequestParameterOverride override = new RequestParameterOverride(location, name, value);
        return new ReplayOptions(handlers, statesUrl, plus(overrides, override), changes, basePath);
    }

    public ReplayOptions withChange(BiFunction<Fixture, Request, Request> change) {
        return new ReplayOptions(handlers, statesUrl, overrides, plus(changes, change), basePath);
    }

    public ReplayOptions withBasePath(String path) {
        return new ReplayOptions(handlers, statesUrl, overrides, changes, path);
    }

    /** Uses {@code parley.basePath} if the test set no base path. */
    public ReplayOptions withDefaultBasePath(ProjectContext project) {
        Optional<String> setting = project.get(Setting.BASE_PATH);
        return basePath == null && setting.isPresent() ? withBasePath(setting.get()) : this;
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

    /** The configured headers contain credentials, so only a states URL on the provider's server receives them. */
    StateHandlerRegistry handlersFor(ProviderUrl provider, ProviderHttpClient client, boolean postsEntities) {
        if (statesUrl == null) {
            return handlers;
        }
        boolean isSameServer = statesUrl.origin().equals(provider.origin());
        Headers headers = Headers.of();
        for (RequestParameterOverride override : overrides) {
            if (isSameServer && override.location() == ParameterLocation.HEADER) {
                headers = headers.with(override.name(), override.value());
            }
        }
        return handlers.withRemote(new HttpStateHandler(statesUrl, headers, client, postsEntities));
    }

    private static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return longer;
    }
}
