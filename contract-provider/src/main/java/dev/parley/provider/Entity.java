package dev.parley.provider;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that must exist at the provider for a fixture to hold, such as castle 42 for {@code GET /castles/42}. Only
 * Parley implements this interface, which may gain methods.
 *
 * @see State#ANY
 */
public interface Entity {
    /** The path segment that names its kind, such as {@code castles}. */
    String collection();

    /** Its id as the consumer knows it; empty text if the fixture shows none. */
    String id();

    /**
     * The path parameter that holds its id; empty text for an element of a list. Return another id under this name, and
     * the request uses that.
     */
    String parameter();

    /** The path parameters before it, such as {@code castleId} for a room. */
    Map<String, String> parents();

    /** What the recorded answer shows of it. Where that is not all, the rest is made up to fit the spec. */
    Map<String, @Nullable Object> fields();

    /**
     * Its fields as an object, by Jackson. Those that the class lacks are left out.
     *
     * @throws dev.parley.ParleyException if they do not fit the class
     */
    <T> T as(Class<T> type);
}
