package dev.parley.provider;

import dev.parley.fixture.Fixture;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link State} method is asked to set up. Only Parley implements this interface, which may gain methods. */
public interface ProviderState {
    /** The state's name; for the handler of an operation, the operation's id. */
    String name();

    /**
     * The parameters that the consumer gave the state; for the handler of an operation, the request's path and query
     * parameters. Values are strings, numbers, booleans, lists, maps and nulls.
     */
    Map<String, @Nullable Object> params();

    /**
     * One parameter, as text.
     *
     * @throws dev.parley.ParleyException if there is none of this name
     */
    String param(String name);

    /** The fixture that is about to be replayed. */
    Fixture fixture();

    /** What must exist for the fixture to hold: an entity for each id in its path, then each element of a list that it got. */
    List<Entity> entities();

    /**
     * Has an action run after the fixture, also if it failed, or if this handler goes on to throw. Actions run last
     * first. One that throws fails the fixture, and the others still run.
     */
    void cleanUp(AutoCloseable action);
}
