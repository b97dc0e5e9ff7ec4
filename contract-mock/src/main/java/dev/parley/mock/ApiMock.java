package dev.parley.mock;

import com.github.tomakehurst.wiremock.junit.Stubbing;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Map;

/**
 * A provider's stand-in. It refuses what the spec forbids, answers the rest from stubs, approved fixtures, the spec's
 * examples or generated data, and records the exchanges of a passing test as draft fixtures. It is thread-safe. Only
 * Parley implements this interface, which may gain methods.
 *
 * <p>In JUnit, {@code @ContractMock} makes, finishes and closes it. Elsewhere:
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

    /** Begins a mock of the provider of this name, under which its fixtures are stored. */
    static MockBuilder builder(String provider) {
        return new MockBuilder(provider);
    }

    /** Such as {@code http://127.0.0.1:40123}: no base path and no last slash. */
    String url();

    int port();

    /** The same mock on a second port, with TLS. It opens when it is first asked for. */
    Https https();

    Spec spec();

    /** Names a state that the provider must be in for the requests that follow. States add up. */
    ApiMock given(String state);

    /** Names a state with its parameters, such as the id of what must exist. It replaces an earlier one of that name. */
    ApiMock given(String state, Map<String, ?> params);

    /**
     * Begins a stub for the operation with this id, or this method and path, such as {@code GET /castles/{id}}. Of the
     * stubs that match a request, the one with most conditions answers, and of those the latest.
     *
     * @throws dev.parley.ParleyException if the spec has no such operation, naming the nearest
     */
    Stub on(String operation);

    /**
     * Puts resources into a stateful mock, as in {@code seed("/castles", Map.of("id", "7", "name", "Keep"))}.
     *
     * @throws dev.parley.ParleyException if the mock is not stateful, or a resource breaks the spec; then none is added
     */
    ApiMock seed(String collection, Object... resources);

    /** Lets a fault strike this test's requests to every operation. For some of them, see {@link Stub#inject}. One that strikes too seldom fails the test. */
    ApiMock inject(MockFault fault);

    /**
     * WireMock's own stubs and checks, on this mock's ports, for what the spec does not cover, such as a token endpoint.
     * They last for this test. What they answer is neither validated nor recorded. Its {@code verify} sees every request of the test.
     */
    Stubbing wireMock();

    /**
     * This test's exchanges so far, refused ones too, in the order of their answers and with nothing redacted. A
     * connection that an injected fault dropped has the status 0.
     */
    List<Exchange> exchanges();

    /** This test's exchanges with one operation. */
    List<Exchange> exchanges(String operation);

    /**
     * Answers a request as if it had come through the socket.
     *
     * @throws java.io.UncheckedIOException if an injected fault drops the connection or truncates the body
     */
    Response answer(Request request);

    /**
     * Ends a test that has passed so far: checks it, records its exchanges under this name, and starts clean.
     *
     * @throws AssertionError if a request broke the spec or a stub went unused; nothing is recorded then
     */
    void finish(String test);

    /** Forgets this test's stubs, states, exchanges and refusals, and records nothing. For a test that has failed. */
    void reset();

    /**
     * Frees the port. It records nothing.
     *
     * @throws AssertionError if, since the last finish or reset, a request broke the spec or a stub went unused
     */
    @Override
    void close();
}
