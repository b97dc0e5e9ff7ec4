package dev.parley.provider.internal.state;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.provider.State;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUrl;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All state handlers of one replay. Immutable. Handlers that are added later take precedence. */
public final class StateHandlerRegistry {
    public static final StateHandlerRegistry NONE = new StateHandlerRegistry(List.of(), null);

    private final List<Object> handlerObjects;
    private final @Nullable HttpStateHandler remote;

    private StateHandlerRegistry(List<Object> handlerObjects, @Nullable HttpStateHandler remote) {
        this.handlerObjects = handlerObjects;
        this.remote = remote;
    }

    /** Adds the {@code @State} methods of a test instance, which may have none. */
    public StateHandlerRegistry withTestInstance(Object instance) {
        if (AnnotatedStateMethods.of(instance.getClass()).isEmpty()) {
            return this;
        }
        List<Object> all = new ArrayList<>(handlerObjects);
        all.add(0, instance);
        return new StateHandlerRegistry(all, remote);
    }

    /** Adds the {@code @State} methods of an object, which must have at least one. */
    public StateHandlerRegistry with(Object target) {
        if (AnnotatedStateMethods.of(target.getClass()).isEmpty()) {
            throw new ParleyException(
                    target.getClass().getName() + " has no @State method. Give an instance of a class that has one.");
        }
        return withTestInstance(target);
    }

    /** Adds a URL that is called for each named state that no method handles. */
    public StateHandlerRegistry withUrl(
            ProviderUrl address, Headers headers, ProviderHttpClient client, boolean postsEntities) {
        return new StateHandlerRegistry(handlerObjects, new HttpStateHandler(address, headers, client, postsEntities));
    }

    public boolean isEmpty() {
        return handlerObjects.isEmpty() && remote == null;
    }

    /** Empty if the state has no handler, or if {@link #defaultHandler} handles it. */
    public Optional<ProviderStateHandler> forState(String name) {
        boolean hasDefaultMethod =
                find(AnnotatedStateMethods::byState, State.ANY).isPresent();
        return find(AnnotatedStateMethods::byState, name)
                .or(() -> Optional.ofNullable(hasDefaultMethod ? null : remote));
    }

    /** Returns the handler that creates data from a fixture's entities. */
    public Optional<ProviderStateHandler> defaultHandler() {
        return find(AnnotatedStateMethods::byState, State.ANY)
                .or(() -> Optional.ofNullable(remote).filter(HttpStateHandler::postsEntities));
    }

    public Optional<ProviderStateHandler> forOperation(String id) {
        return find(AnnotatedStateMethods::byOperation, id);
    }

    public Set<String> stateNames() {
        return names(AnnotatedStateMethods::byState);
    }

    public Set<String> operationIds() {
        return names(AnnotatedStateMethods::byOperation);
    }

    private Optional<ProviderStateHandler> find(
            Function<AnnotatedStateMethods, Map<String, Method>> methodsOf, String name) {
        for (Object target : handlerObjects) {
            Method method =
                    methodsOf.apply(AnnotatedStateMethods.of(target.getClass())).get(name);
            if (method != null) {
                return Optional.of(new MethodStateHandler(target, method));
            }
        }
        return Optional.empty();
    }

    private Set<String> names(Function<AnnotatedStateMethods, Map<String, Method>> methodsOf) {
        Set<String> names = new TreeSet<>();
        for (Object target : handlerObjects) {
            names.addAll(
                    methodsOf.apply(AnnotatedStateMethods.of(target.getClass())).keySet());
        }
        return names;
    }
}
