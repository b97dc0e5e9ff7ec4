package dev.parley.internal.generation.value;

import dev.parley.ParleyException;

/** Thrown when no value can be found that matches a schema. The message gives the location and the reason. */
public final class UnsatisfiableSchemaException extends ParleyException {
    private static final long serialVersionUID = 1L;

    public UnsatisfiableSchemaException(String location, String what, String reason) {
        super(location + ": cannot generate " + what + ": " + reason
                + ". Correct the schema, or give it a valid example.");
    }
}
