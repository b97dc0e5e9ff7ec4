package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.schema.Shape;
import java.util.List;

/**
 * The JSON value decoded from a parameter's text.
 *
 * @param value a missing node if the parameter is absent
 * @param hasEncodedDelimiter whether the value is valid only if percent-encoded commas are treated as separators
 */
public record Reading(JsonNode value, boolean hasEncodedDelimiter) {
    static final Reading ABSENT = of(MissingNode.getInstance());

    static Reading of(JsonNode value) {
        return new Reading(value, false);
    }

    /**
     * Returns the first valid interpretation of some text. If none is valid, returns the first, whose violations are
     * then reported.
     */
    static Reading best(List<Reading> readings, Shape shape) {
        for (int i = 0; readings.size() > 1 && i < readings.size(); i++) {
            if (shape.admits(readings.get(i).value())) {
                return readings.get(i);
            }
        }
        return readings.isEmpty() ? ABSENT : readings.get(0);
    }
}
