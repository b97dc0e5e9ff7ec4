package dev.parley.internal.generation;

import dev.parley.internal.schema.Schema;
import java.util.List;

/**
 * Thrown when one attempt to generate a value fails, so that the search tries another. It is thrown often, so it has no
 * stack trace.
 */
@SuppressWarnings("serial")
final class DeadEnd extends RuntimeException {
    private final List<Schema> schemas;
    private final Spot spot;
    private final String reason;

    DeadEnd(List<Schema> schemas, Spot spot, String reason) {
        super(reason, null, false, false);
        this.schemas = schemas;
        this.spot = spot;
        this.reason = reason;
    }

    /** Returns the error for the user, at the location of {@code root} unless a more specific schema is known. */
    Unsatisfiable reported(Schema root) {
        Schema place = schemas.isEmpty() ? root : schemas.get(0);
        return new Unsatisfiable(place.node().location(), "a value for " + spot.path(), reason);
    }
}
