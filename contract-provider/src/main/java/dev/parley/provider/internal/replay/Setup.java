package dev.parley.provider.internal.replay;

import dev.parley.fixture.Fixture;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.spec.Place;
import dev.parley.internal.validation.Secrets;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.http.Sender;
import dev.parley.provider.internal.state.Handlers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the provider's test adds to a replay: state handlers, credentials and other changes. Immutable. */
public record Setup(
        Handlers handlers,
        @Nullable Address statesUrl,
        List<Addition> additions,
        List<BiFunction<Fixture, Request, Request>> changes,
        @Nullable String basePath) {
    public static final Setup NONE = new Setup(Handlers.NONE, null, List.of(), List.of(), null);

    public Setup withTestInstance(Object instance) {
        return new Setup(handlers.withTestInstance(instance), statesUrl, additions, changes, basePath);
    }

    public Setup withStates(Object owner) {
        return new Setup(handlers.with(owner), statesUrl, additions, changes, basePath);
    }

    public Setup withStatesUrl(String url) {
        return new Setup(handlers, Address.of(url), additions, changes, basePath);
    }

    public Setup with(Place place, String name, String value) {
        return new Setup(handlers, statesUrl, plus(additions, new Addition(place, name, value)), changes, basePath);
    }

    public Setup withChange(BiFunction<Fixture, Request, Request> change) {
        return new Setup(handlers, statesUrl, additions, plus(changes, change), basePath);
    }

    public Setup withBasePath(String path) {
        return new Setup(handlers, statesUrl, additions, changes, path);
    }

    /** Returns the request with the configured headers, query parameters and cookies. */
    public Request added(Request plain, boolean withCredentials, Secrets secrets) {
        Request request = plain;
        for (Addition addition : additions) {
            if (withCredentials || !secrets.isCredential(addition.place(), addition.name())) {
                request = addition.addTo(request);
            }
        }
        return request;
    }

    /**
     * Sends the configured headers to the states URL only if it is on the provider's server, because they contain
     * credentials.
     */
    Handlers handlersAt(Address provider, Sender sender, boolean postsEntities) {
        if (statesUrl == null) {
            return handlers;
        }
        Headers headers = Headers.of();
        for (Addition addition : additions) {
            if (addition.place() == Place.HEADER && statesUrl.origin().equals(provider.origin())) {
                headers = headers.with(addition.name(), addition.value());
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
