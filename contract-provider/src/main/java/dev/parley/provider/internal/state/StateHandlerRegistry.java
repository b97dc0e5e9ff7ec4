package dev.parley.provider.internal.state;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.provider.ProviderState;
import dev.parley.provider.State;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All state handlers of one replay. Immutable. Handlers that are added later take precedence. */
public record StateHandlerRegistry(
        Map<String, ProviderStateHandler> byState,
        Map<String, ProviderStateHandler> byOperation,
        @Nullable HttpStateHandler remote) {
    public static final StateHandlerRegistry NONE = new StateHandlerRegistry(Map.of(), Map.of(), null);

    /** Adds the {@code @State} methods of a test instance, which may have none. */
    public StateHandlerRegistry withTestInstance(Object target) {
        AnnotatedStateMethods methods = AnnotatedStateMethods.of(target.getClass());
        return new StateHandlerRegistry(
                plus(byState, methods.byState(), target), plus(byOperation, methods.byOperation(), target), remote);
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
    public StateHandlerRegistry withRemote(HttpStateHandler handler) {
        return new StateHandlerRegistry(byState, byOperation, handler);
    }

    public boolean isEmpty() {
        return byState.isEmpty() && byOperation.isEmpty() && remote == null;
    }

    /** Empty if the state has no handler, or if {@link #defaultHandler} handles it. */
    public Optional<ProviderStateHandler> forState(String name) {
        return Optional.ofNullable(byState.getOrDefault(name, byState.containsKey(State.ANY) ? null : remote));
    }

    /** Returns the handler that creates data from a fixture's entities. */
    public Optional<ProviderStateHandler> defaultHandler() {
        boolean postsEntities = remote != null && remote.postsEntities();
        return Optional.ofNullable(byState.getOrDefault(State.ANY, postsEntities ? remote : null));
    }

    public Optional<ProviderStateHandler> forOperation(String id) {
        return Optional.ofNullable(byOperation.get(id));
    }

    private static Map<String, ProviderStateHandler> plus(
            Map<String, ProviderStateHandler> earlier, Map<String, Method> methods, Object target) {
        Map<String, ProviderStateHandler> all = new TreeMap<>(earlier);
        methods.forEach((name, method) -> all.put(name, new MethodStateHandler(target, method)));
        return all;
    }

    /** Sets up a state by calling a user's {@code @State} method. */
    private record MethodStateHandler(Object target, Method method) implements ProviderStateHandler {
        @Override
        public ObjectNode setUp(ProviderState state) throws InvocationTargetException, IllegalAccessException {
            Object values = method.getParameterCount() == 0 ? method.invoke(target) : method.invoke(target, state);
            return values == null ? Json.object() : (ObjectNode) JavaJsonConverter.toJson(values);
        }

        @Override
        public String toString() {
            return AnnotatedStateMethods.nameOf(method);
        }
    }
}
