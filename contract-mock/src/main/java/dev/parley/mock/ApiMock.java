package dev.parley.mock;

import com.github.tomakehurst.wiremock.junit.Stubbing;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Map;

/**
 * A mock of a provider. It rejects requests that violate the spec, and responds to the others from stubs, approved
 * fixtures, the spec's examples or generated data. It records the exchanges of a passing test as draft fixtures. It is
 * thread-safe. Only Parley implements this interface, which may gain methods.
 *
 * <p>In JUnit, {@code @ContractMock} creates, finishes and closes the mock. Without JUnit:
 *
 * <pre>{@code
 * try (ApiMock castles = ApiMock.builder("castle-service").spec("castle-service.yaml").start()) {
 *     castles.on("getCastle").respond(200, Map.of("name", "Chambord"));
 *     assertEquals("Chambord", new CastleClient(castles.url()).get("42").name());
 *     castles.finish("shows the name");
 * }
 * }</pre>
 */
public interface ApiMock extends AutoCloseable {

    /** Returns a builder for a mock of this provider. Fixtures are stored under the provider's name. */
    static MockBuilder builder(String provider) {
        return new MockBuilder(provider);
    }

    /** Returns the URL, such as {@code http://127.0.0.1:40123}, without a base path or trailing slash. */
    String url();

    int port();

    /** Returns a second port of the same mock, which uses TLS. The first call opens it. */
    Https https();

    Spec spec();

    /** Adds a state that the provider must be in for the following requests. Earlier states still apply. */
    ApiMock given(String state);

    /** Adds a provider state with parameters, such as a resource's id. It replaces an earlier state of this name. */
    ApiMock given(String state, Map<String, ?> params);

    /**
     * Starts a stub for the operation with this id, or this method and path, such as {@code GET /castles/{id}}. If
     * several stubs match a request, the one with the most conditions responds. In a tie, the newest one responds.
     *
     * @throws dev.parley.ParleyException if the spec has no such operation; the message names the most similar one
     */
    Stub on(String operation);

    /**
     * Adds resources to a stateful mock, as in {@code seed("/castles", Map.of("id", "7", "name", "Keep"))}.
     *
     * @throws dev.parley.ParleyException if the mock is not stateful, or a resource violates the spec; then none is
     *     added
     */
    ApiMock seed(String collection, Object... resources);

    /**
     * Injects a fault into this test's requests to all operations. To select requests, use {@link Stub#inject}. The
     * test fails if the fault is triggered less often than specified.
     */
    ApiMock inject(MockFault fault);

    /**
     * Returns WireMock's own stubbing and verification API on this mock's ports. Use it for requests that the spec does
     * not cover, such as a token endpoint. The stubs last for this test, and their responses are neither validated nor
     * recorded. WireMock's {@code verify} sees every request of the test.
     */
    Stubbing wireMock();

    /**
     * Returns this test's exchanges so far, including rejected requests, in the order of their responses. Nothing is
     * redacted. If an injected fault dropped the connection, the status is 0.
     */
    List<Exchange> exchanges();

    /** Returns this test's exchanges with one operation. */
    List<Exchange> exchanges(String operation);

    /**
     * Responds to a request as if it had arrived through the socket.
     *
     * @throws java.io.UncheckedIOException if an injected fault drops the connection or truncates the body
     */
    Response answer(Request request);

    /**
     * Ends a test that has passed so far: checks it, records its exchanges under this name, and resets the mock.
     *
     * @throws AssertionError if a request violated the spec or a stub was not used; then nothing is recorded
     */
    void finish(String test);

    /** After a failed test, discards its stubs, states, exchanges and rejected requests, and records nothing. */
    void reset();

    /**
     * Frees the port without recording anything.
     *
     * @throws AssertionError if, since the last finish or reset, a request violated the spec or a stub was not used
     */
    @Override
    void close();
}
