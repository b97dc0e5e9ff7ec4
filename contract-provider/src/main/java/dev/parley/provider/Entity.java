package dev.parley.provider;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A resource that must exist at the provider for a fixture to pass, such as castle 42 for {@code GET /castles/42}. Only
 * Parley implements this interface, which may gain methods.
 *
 * @see State#ANY
 */
public interface Entity {
    /** The path segment that names the entity's collection, such as {@code castles}. */
    String collection();

    /** The id that the consumer used, or an empty string if the fixture has none. */
    String id();

    /**
     * The name of the path parameter that contains the id, or an empty string for an element of a list. If the handler
     * returns a different id under this name, the request uses that id.
     */
    String parameter();

    /** The path parameters that come before the entity's own, such as {@code castleId} for a room. */
    Map<String, String> parents();

    /**
     * The entity's fields in the recorded response. If the response does not show the whole entity, the other fields
     * get generated values that conform to the spec.
     */
    Map<String, @Nullable Object> fields();

    /**
     * Converts the fields to an object with Jackson. Fields that the class does not have are ignored.
     *
     * @throws dev.parley.ParleyException if the fields cannot be converted to the class
     */
    <T> T as(Class<T> type);
}
