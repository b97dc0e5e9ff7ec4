package dev.parley.internal.validation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.internal.json.Json;
import dev.parley.validation.Violation;
import java.util.List;

/** Serializes violations for reports and {@code --json}. */
public final class ViolationJson {
    private ViolationJson() {}

    public static ArrayNode of(List<? extends Violation> violations) {
        ArrayNode list = Json.array();
        for (Violation violation : violations) {
            list.addObject()
                    .put("code", violation.code())
                    .put("level", violation.isWarning() ? "warning" : "error")
                    .put("place", violation.place())
                    .put("expected", violation.expected())
                    .put("actual", violation.actual())
                    .put("source", violation.source());
        }
        return list;
    }
}
