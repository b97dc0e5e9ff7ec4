package dev.parley.provider;

import dev.parley.fixture.Fixture;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state that a {@link State} method must set up. Only Parley implements this interface, which may gain methods. */
public interface ProviderState {
    /** The name of the state. For the handler of an operation, this is the operation's id. */
    String name();

    /**
     * The parameters that the consumer gave the state. For the handler of an operation, these are the request's path
     * and query parameters. Values are strings, numbers, booleans, lists, maps and nulls.
     */
    Map<String, @Nullable Object> params();

    /**
     * Returns one parameter as a string.
     *
     * @throws dev.parley.ParleyException if there is no parameter with this name
     */
    String param(String name);

    /** The fixture that is about to be replayed. */
    Fixture fixture();

    /** The entities that the fixture needs: one per id in its path, then each element of a list in its response. */
    List<Entity> entities();

    /**
     * Registers an action to run after the fixture, even if the fixture fails or this handler throws later. Actions run
     * in reverse order. If one throws, the fixture fails and the other actions still run.
     */
    void cleanUp(AutoCloseable action);
}
