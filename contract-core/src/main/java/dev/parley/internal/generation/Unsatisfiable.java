package dev.parley.internal.generation;

import dev.parley.ParleyException;

/** No value was found that fits a schema. The message says where and why. */
public final class Unsatisfiable extends ParleyException {
    private static final long serialVersionUID = 1L;

    Unsatisfiable(String location, String what, String reason) {
        super(location + ": cannot generate " + what + ": " + reason
                + ". Correct the schema, or give it an example that fits.");
    }
}
