package dev.parley.provider;

import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import java.util.function.UnaryOperator;

/**
 * One fixture, about to be replayed. A {@link VerifyContracts} method takes it, adds what only the provider's side
 * knows, and must end with {@link #verify}. Only Parley implements this interface, which may gain methods.
 *
 * <pre>{@code
 * replay.header("Authorization", freshToken()).verify(service.url());
 * }</pre>
 *
 * <p>A credential given to {@link #header}, {@link #query} or {@link #cookie} is held back from a fixture that is about
 * being refused: a 401 or 403 for a request that had none, or a 401 with no named state. No value given to them is shown
 * in a failure.
 */
public interface Replay {
    Fixture fixture();

    /** Sets a header, in place of the fixture's own of this name. */
    Replay header(String name, String value);

    /** Sets a query parameter, in place of the fixture's own of this name. The value is encoded for you. */
    Replay query(String name, String value);

    /** Sets a cookie. */
    Replay cookie(String name, String value);

    /** Changes the request just before it is sent, as to sign it. It has state values, headers and base path by then. */
    Replay changeRequest(UnaryOperator<Request> change);

    /** Also uses the {@link State} methods of this object, ahead of the test's own. */
    Replay states(Object handlers);

    /** The path under which the provider serves, in place of that in the spec's servers; {@code "/"} for none. */
    Replay basePath(String path);

    /**
     * Sets up the fixture's states, sends its request, checks the answer and cleans up. The test fails even if it
     * catches what this throws.
     *
     * @param url where the provider listens; the spec's base path is added if the URL has no path of its own
     * @throws AssertionError naming every mismatch
     * @throws dev.parley.ParleyException if the provider is down
     */
    void verify(String url);

    /** As {@link #verify(String)}, against the server that a Spring Boot test has started. It needs {@code contract-spring}. */
    void verify();
}
