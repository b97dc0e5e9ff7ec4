package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.Expects;

/** Finds what {@code exactly} names among what was stubbed. */
final class ExactFields {
    private ExactFields() {}

    static Expects all(JsonNode fields) {
        if (fields.isMissingNode()) {
            throw new ParleyException(
                    "exactly() holds the provider to a stubbed body, but this answer has none. Give one to respond(...).");
        }
        return Expects.exactly(fields);
    }
}
