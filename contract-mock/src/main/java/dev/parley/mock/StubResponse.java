package dev.parley.mock;

/**
 * One response of a {@link Stub}. Several responses are sent in order, and the last one is repeated. Only Parley
 * implements this interface, which may gain methods.
 */
public interface StubResponse {

    /** Sends this header, which the provider must then send too. Call it again to add more values. */
    StubResponse header(String name, String value);

    /**
     * Requires the provider to send exactly the stubbed values, not only values of the same types.
     *
     * @param fields such as {@code status} or {@code rooms[0].name}; if empty, all stubbed fields
     */
    StubResponse exactly(String... fields);

    /** Like {@link Stub#reads(String...)}, for responses with this status, which may be an error status. */
    StubResponse reads(String... fields);

    /** Like {@link Stub#reads(Class)}, for responses with this status. */
    StubResponse reads(Class<?> type);

    /** Adds the next response, like {@link Stub#respond(int)}. */
    StubResponse thenRespond(int status);

    /** Adds the next response, like {@link Stub#respond(int, Object)}. */
    StubResponse thenRespond(int status, Object body);

    /** Adds the next response, like {@link Stub#respondWithExample}. */
    StubResponse thenRespondWithExample(String name);
}
