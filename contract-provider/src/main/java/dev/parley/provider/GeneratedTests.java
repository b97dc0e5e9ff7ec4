package dev.parley.provider;

import dev.parley.http.Request;
import dev.parley.spec.Operation;
import java.util.function.UnaryOperator;

/**
 * The generated tests of one operation, about to run. A {@link VerifySpec} method takes them, adds what only the
 * provider's side knows, and must end with {@link #verify}. Only Parley implements this interface, which may gain methods.
 *
 * <p>No value given to {@link #header}, {@link #query} or {@link #cookie} is shown in a failure.
 */
public interface GeneratedTests {
    Operation operation();

    /** Sets a header on each request. A credential is left off the one that tests the lack of credentials. */
    GeneratedTests header(String name, String value);

    /** Sets a query parameter, as {@link #header} does. The value is encoded for you. */
    GeneratedTests query(String name, String value);

    /** Sets a cookie, as {@link #header} does. */
    GeneratedTests cookie(String name, String value);

    /** Gives each parameter and top-level body field of this name a value that exists, in place of a made-up one. */
    GeneratedTests param(String name, Object value);

    /** Changes each request just before it is checked and sent, as to sign it. */
    GeneratedTests changeRequest(UnaryOperator<Request> change);

    /** The path under which the provider serves, in place of that in the spec's servers; {@code "/"} for none. */
    GeneratedTests basePath(String path);

    /**
     * Sends the requests and checks the answers. The test fails even if it catches what this throws, and is skipped if
     * no valid request got through.
     *
     * @param url where the provider listens; the spec's base path is added if the URL has no path of its own
     * @throws AssertionError with each failure and its smallest request
     * @throws dev.parley.ParleyException if the provider is down
     */
    void verify(String url);

    /** As {@link #verify(String)}, against the server of a Spring Boot test, given {@code contract-spring}. */
    void verify();
}
