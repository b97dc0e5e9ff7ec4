package dev.parley.provider.internal.state;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.provider.State;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.http.Sender;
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
public final class Handlers {
    public static final Handlers NONE = new Handlers(List.of(), null);

    private final List<Object> owners;
    private final @Nullable RemoteHandler remote;

    private Handlers(List<Object> owners, @Nullable RemoteHandler remote) {
        this.owners = owners;
        this.remote = remote;
    }

    /** Adds the {@code @State} methods of a test instance, which may have none. */
    public Handlers withTestInstance(Object instance) {
        if (StateMethods.of(instance.getClass()).isEmpty()) {
            return this;
        }
        List<Object> all = new ArrayList<>(owners);
        all.add(0, instance);
        return new Handlers(all, remote);
    }

    /** Adds the {@code @State} methods of an object, which must have at least one. */
    public Handlers with(Object owner) {
        if (StateMethods.of(owner.getClass()).isEmpty()) {
            throw new ParleyException(
                    owner.getClass().getName() + " has no @State method. Give an instance of a class that has one.");
        }
        return withTestInstance(owner);
    }

    /** Adds a URL that is called for each named state that no method handles. */
    public Handlers withUrl(Address address, Headers headers, Sender sender, boolean postsEntities) {
        return new Handlers(owners, new RemoteHandler(address, headers, sender, postsEntities));
    }

    public boolean isEmpty() {
        return owners.isEmpty() && remote == null;
    }

    /** Empty if the state has no handler, or if {@link #ofAny} handles it. */
    public Optional<Handler> ofState(String name) {
        return find(StateMethods::byState, name)
                .or(() -> find(StateMethods::byState, State.ANY).isPresent()
                        ? Optional.empty()
                        : Optional.ofNullable(remote));
    }

    /** Returns the handler that creates data from a fixture's entities. */
    public Optional<Handler> ofAny() {
        return find(StateMethods::byState, State.ANY)
                .or(() -> Optional.ofNullable(remote).filter(RemoteHandler::postsEntities));
    }

    public Optional<Handler> ofOperation(String id) {
        return find(StateMethods::byOperation, id);
    }

    public Set<String> stateNames() {
        return names(StateMethods::byState);
    }

    public Set<String> operationIds() {
        return names(StateMethods::byOperation);
    }

    private Optional<Handler> find(Function<StateMethods, Map<String, Method>> kind, String name) {
        for (Object owner : owners) {
            Method method = kind.apply(StateMethods.of(owner.getClass())).get(name);
            if (method != null) {
                return Optional.of(new MethodHandler(owner, method));
            }
        }
        return Optional.empty();
    }

    private Set<String> names(Function<StateMethods, Map<String, Method>> kind) {
        Set<String> names = new TreeSet<>();
        owners.forEach(owner ->
                names.addAll(kind.apply(StateMethods.of(owner.getClass())).keySet()));
        return names;
    }
}
