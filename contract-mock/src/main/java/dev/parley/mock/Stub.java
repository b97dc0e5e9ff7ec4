package dev.parley.mock;

import dev.parley.http.Request;
import java.util.function.Predicate;

/**
 * Says which requests of one operation get a chosen answer. Only Parley implements this interface, which may gain
 * methods. Each method throws a {@link dev.parley.ParleyException} at once if what it is given does not fit the spec.
 *
 * <pre>{@code
 * castles.on("getCastle").when("id", 42).respond(200, Map.of("name", "Chambord"));
 * castles.on("listCastles").respond(503).thenRespond(200, List.of());
 * }</pre>
 */
public interface Stub {

    /** Matches only where this path, query, header or cookie parameter has this value. */
    Stub when(String parameter, Object value);

    /** Matches only where the body has these fields with these values. Give a map, a record or JSON text. */
    Stub whenBody(Object fields);

    /** Matches only the requests that pass this test. It runs on a thread of the server. */
    Stub when(Predicate<Request> condition);

    /** Also answers requests that break the spec, without failing the test: for a test of error handling. */
    Stub allowInvalidRequest();

    /** Lets the test pass though this stub goes unused, as one in shared set-up may. */
    Stub allowUnused();

    /**
     * Lets a fault strike the requests that match. The stub needs no answer of its own. Delays add up; of several
     * failures, the first that is not used up strikes.
     */
    Stub inject(MockFault fault);

    /**
     * Declares fields that the consumer reads from a successful answer, so that the provider must send them. The stub
     * needs no answer of its own. An answer that lacks one gets it.
     *
     * @param fields such as {@code name}, {@code owner.email} or {@code rooms[*].id}
     */
    Stub reads(String... fields);

    /** Declares every field that Jackson would read into this class, at any depth. For a list, give an element's class. */
    Stub reads(Class<?> type);

    /** Answers with this status, and a valid body if the spec has one for it. */
    StubResponse respond(int status);

    /**
     * Answers with this status, and these fields laid over a valid body. The provider must then send each of them.
     *
     * @param body a map, a list, a record, a bean or JSON text; for another media type also its text or bytes
     */
    StubResponse respond(int status, Object body);

    /** Answers with the spec's example of this name, and the status under which it stands. */
    StubResponse respondWithExample(String name);
}
