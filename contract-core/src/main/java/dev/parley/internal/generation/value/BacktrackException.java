package dev.parley.internal.generation.value;

import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.schema.Schema;
import java.util.List;

/** Makes the search try again after a failed attempt to generate a value. It is frequent, so it has no stack trace. */
@SuppressWarnings("serial")
final class BacktrackException extends RuntimeException {
    private final List<Schema> schemas;
    private final ValuePosition position;

    BacktrackException(List<Schema> schemas, ValuePosition position, String reason) {
        super(reason, null, false, false);
        this.schemas = schemas;
        this.position = position;
    }

    /** Returns the error for the user, at the location of {@code root} unless a more specific schema is known. */
    UnsatisfiableSchemaException toUserError(Schema root) {
        Schema schema = schemas.isEmpty() ? root : schemas.get(0);
        String reason = String.valueOf(getMessage());
        return new UnsatisfiableSchemaException(schema.node().location(), "a value for " + position.path(), reason);
    }
}
