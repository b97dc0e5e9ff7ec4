package dev.parley.internal.generation;

import dev.parley.internal.schema.Schema;
import java.util.List;

/** A way of building a value that leads nowhere. The search meets many, so it has no stack trace. */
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

    /** The error for the user, at the place of {@code root} unless a closer one is known. */
    Unsatisfiable reported(Schema root) {
        Schema place = schemas.isEmpty() ? root : schemas.get(0);
        return new Unsatisfiable(place.node().location(), "a value for " + spot.path(), reason);
    }
}
