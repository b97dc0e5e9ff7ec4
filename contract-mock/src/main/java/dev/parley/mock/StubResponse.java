package dev.parley.mock;

/**
 * One answer of a {@link Stub}. Several come in turn, and the last is repeated. Only Parley implements this interface,
 * which may gain methods.
 */
public interface StubResponse {

    /** Sends this header, which the provider must then send too. Repeat it for more values. */
    StubResponse header(String name, String value);

    /**
     * Asks the provider for the very values that were stubbed, and not only for their types.
     *
     * @param fields such as {@code status} or {@code rooms[0].name}; none for every stubbed field
     */
    StubResponse exactly(String... fields);

    /** As {@link Stub#reads(String...)}, for the answers with this status, which may be an error. */
    StubResponse reads(String... fields);

    /** As {@link Stub#reads(Class)}, for the answers with this status. */
    StubResponse reads(Class<?> type);

    /** Adds the next answer, as {@link Stub#respond(int)} does. */
    StubResponse thenRespond(int status);

    /** Adds the next answer, as {@link Stub#respond(int, Object)} does. */
    StubResponse thenRespond(int status, Object body);

    /** Adds the next answer, as {@link Stub#respondWithExample} does. */
    StubResponse thenRespondWithExample(String name);
}
