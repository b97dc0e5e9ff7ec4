package dev.parley.provider;

import dev.parley.http.Request;
import dev.parley.spec.Operation;
import java.util.function.UnaryOperator;

/**
 * The generated tests of one operation, ready to run. A {@link VerifySpec} method receives them, adds what only the
 * provider knows, such as credentials, and must end with {@link #verify}. Only Parley implements this interface, which
 * may gain methods.
 *
 * <p>Failure messages never show a value given to {@link #header}, {@link #query} or {@link #cookie}.
 */
public interface GeneratedTests {
    Operation operation();

    /** Sets a header on each request. Credentials are left off the request that tests for missing credentials. */
    GeneratedTests header(String name, String value);

    /** Sets a query parameter, as {@link #header} does. The value is encoded for you. */
    GeneratedTests query(String name, String value);

    /** Sets a cookie, as {@link #header} does. */
    GeneratedTests cookie(String name, String value);

    /**
     * Uses this value, instead of a generated one, for each parameter and top-level body field with this name. Use it
     * for values that must exist at the provider.
     */
    GeneratedTests param(String name, Object value);

    /** Changes each request just before it is validated and sent, for example to sign it. */
    GeneratedTests changeRequest(UnaryOperator<Request> change);

    /** Sets the provider's base path, instead of the one in the spec's {@code servers}. Use {@code "/"} for none. */
    GeneratedTests basePath(String path);

    /**
     * Sends the requests and validates the responses. The test fails even if it catches what this method throws. The
     * test is skipped if the provider accepted no valid request.
     *
     * @param url the provider's URL; the spec's base path is added if the URL has no path
     * @throws AssertionError listing each failure with the smallest request that causes it
     * @throws dev.parley.ParleyException if the provider is down
     */
    void verify(String url);

    /** Like {@link #verify(String)}, but uses the server of a Spring Boot test. Requires {@code contract-spring}. */
    void verify();
}
