package dev.parley.provider;

import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import java.util.function.UnaryOperator;

/**
 * One fixture, ready to be replayed. A {@link VerifyContracts} method receives it, adds what only the provider knows,
 * such as credentials, and must end with {@link #verify}. Only Parley implements this interface, which may gain
 * methods.
 *
 * <pre>{@code
 * replay.header("Authorization", freshToken()).verify(service.url());
 * }</pre>
 *
 * <p>Credentials given to {@link #header}, {@link #query} or {@link #cookie} are not sent for a fixture that expects to
 * be denied access: a 401 or 403 for a request without credentials, or a 401 without a named state. Failure messages
 * never show a value given to these methods.
 */
public interface Replay {
    Fixture fixture();

    /** Sets a header, replacing the fixture's header of the same name. */
    Replay header(String name, String value);

    /** Sets a query parameter, replacing the fixture's parameter of the same name. The value is encoded for you. */
    Replay query(String name, String value);

    /** Sets a cookie. */
    Replay cookie(String name, String value);

    /** Changes the request last, for example to sign it. State values, headers and the base path are already set. */
    Replay changeRequest(UnaryOperator<Request> change);

    /** Also uses the {@link State} methods of this object. They take precedence over the test's own. */
    Replay states(Object handlers);

    /** Sets the provider's base path, instead of the one in the spec's {@code servers}. Use {@code "/"} for none. */
    Replay basePath(String path);

    /**
     * Sets up the fixture's states, sends its request, validates the response and cleans up. The test fails even if it
     * catches what this method throws.
     *
     * @param url the provider's URL; the spec's base path is added if the URL has no path
     * @throws AssertionError listing every violation
     * @throws dev.parley.ParleyException if the provider is down
     */
    void verify(String url);

    /** Like {@link #verify(String)}, but uses the server of a Spring Boot test. Requires {@code contract-spring}. */
    void verify();
}
