package dev.parley.mock;

import dev.parley.http.Request;
import java.util.function.Predicate;

/**
 * Defines the response to some or all requests of one operation. Each method immediately throws a
 * {@link dev.parley.ParleyException} if its arguments do not conform to the spec. Only Parley implements this
 * interface, which may gain methods.
 *
 * <pre>{@code
 * castles.on("getCastle").when("id", 42).respond(200, Map.of("name", "Chambord"));
 * castles.on("listCastles").respond(503).thenRespond(200, List.of());
 * }</pre>
 */
public interface Stub {

    /** Matches only requests in which this path, query, header or cookie parameter has this value. */
    Stub when(String parameter, Object value);

    /** Matches only requests whose body has these fields with these values. Pass a map, a record or JSON text. */
    Stub whenBody(Object fields);

    /** Matches only requests that satisfy this predicate. The predicate runs on a server thread. */
    Stub when(Predicate<Request> condition);

    /** Also responds to requests that violate the spec, without failing the test. Use it to test error handling. */
    Stub allowInvalidRequest();

    /** Lets the test pass even if this stub is not used. This is useful in shared setup code. */
    Stub allowUnused();

    /**
     * Injects a fault into the matching requests. The stub does not need a response. Delays are added together. Of
     * several failures, the first that has not reached its limit applies.
     */
    Stub inject(MockFault fault);

    /**
     * Declares fields that the consumer reads from a successful response, so the provider must send them. The stub does
     * not need a response. If a field is missing from a response, the mock adds it.
     *
     * @param fields such as {@code name}, {@code owner.email} or {@code rooms[*].id}
     */
    Stub reads(String... fields);

    /** Declares every field that Jackson would read into this class, at any depth. For a list, pass the item class. */
    Stub reads(Class<?> type);

    /** Responds with this status, and with a valid body if the spec defines one for that status. */
    StubResponse respond(int status);

    /**
     * Responds with this status, and with these fields merged into a valid body. The provider must then send each of
     * them.
     *
     * @param body a map, a list, a record, a bean or JSON text; for other media types, also the text or bytes
     */
    StubResponse respond(int status, Object body);

    /** Responds with the spec's example of this name, and with the status that the example belongs to. */
    StubResponse respondWithExample(String name);
}
