package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.schema.Shape;
import java.util.List;

/**
 * The value that a parameter's text stands for.
 *
 * @param value a missing node if the parameter is absent
 * @param hasEncodedDelimiter whether it fits only if percent-encoded commas are taken to separate its items
 */
public record Reading(JsonNode value, boolean hasEncodedDelimiter) {
    static final Reading ABSENT = of(MissingNode.getInstance());

    static Reading of(JsonNode value) {
        return new Reading(value, false);
    }

    /** Of the ways to read some text, the first that fits; else the first, whose faults are then reported. */
    static Reading best(List<Reading> readings, Shape shape) {
        for (int i = 0; readings.size() > 1 && i < readings.size(); i++) {
            if (shape.admits(readings.get(i).value())) {
                return readings.get(i);
            }
        }
        return readings.isEmpty() ? ABSENT : readings.get(0);
    }
}
