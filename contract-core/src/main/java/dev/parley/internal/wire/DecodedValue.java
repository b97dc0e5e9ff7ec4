package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.schema.SchemaShape;
import java.util.List;

/**
 * The JSON value decoded from a parameter's text.
 *
 * @param value a missing node if the parameter is absent
 * @param hasEncodedDelimiter whether the value is valid only if percent-encoded commas are treated as separators
 */
public record DecodedValue(JsonNode value, boolean hasEncodedDelimiter) {
    static final DecodedValue ABSENT = of(MissingNode.getInstance());

    static DecodedValue of(JsonNode value) {
        return new DecodedValue(value, false);
    }

    /** Returns the first valid interpretation of some text, or else the first, whose violations are then reported. */
    static DecodedValue firstValid(List<DecodedValue> candidates, SchemaShape shape) {
        for (int i = 0; candidates.size() > 1 && i < candidates.size(); i++) {
            if (shape.allows(candidates.get(i).value())) {
                return candidates.get(i);
            }
        }
        return candidates.isEmpty() ? ABSENT : candidates.get(0);
    }
}
