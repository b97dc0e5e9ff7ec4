package dev.parley.mock.internal.needs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.generation.Values;
import dev.parley.internal.json.Json;
import java.util.List;

/**
 * Adds a declared field that is missing from a response. A null or an empty array has a meaning, so it is not changed.
 */
final class Filling {
    private final Parsed answer;
    private final Layout layout;
    private final Values values;

    Filling(Parsed answer, Values values) {
        this.answer = answer;
        this.layout = answer.layout();
        this.values = answer.body().mediaType().isXml() ? values.asText() : values;
    }

    /**
     * Returns a copy with the field added. If the schema does not allow that, as for a field of another branch, returns
     * the body unchanged.
     */
    JsonNode with(List<Object> place, JsonNode body) {
        JsonNode filled = body.deepCopy();
        try {
            fill(filled, place, 0);
            if (!isAdmitted(filled) && !layout.isStream()) {
                filled = values.complete(answer.body().content().schema(), filled);
            }
        } catch (Unsatisfiable noValue) {
            return body;
        }
        return isAdmitted(filled) ? filled : body;
    }

    private void fill(JsonNode value, List<Object> place, int depth) {
        if (depth == place.size()) {
            return;
        }
        if (place.get(depth) instanceof String key && value instanceof ObjectNode holder && !holder.has(key)) {
            holder.set(key, made(place, depth + 1, key));
        }
        Presence.children(value, place.get(depth)).forEach(child -> fill(child, place, depth + 1));
    }

    /** Returns a value for the first {@code depth} steps of the path: a container if more steps follow. */
    private JsonNode made(List<Object> place, int depth, String name) {
        if (depth < place.size()) {
            return place.get(depth) instanceof String
                    ? Json.object()
                    : Json.array().add(made(place, depth + 1, name));
        }
        return layout.at(place).schemas().stream()
                .findFirst()
                .map(schema -> values.generate(schema, name))
                .orElseGet(() -> TextNode.valueOf(name));
    }

    private boolean isAdmitted(JsonNode body) {
        for (JsonNode value : layout.isStream() ? body : List.of(body)) {
            if (!answer.body().content().schema().admits(value)) {
                return false;
            }
        }
        return true;
    }
}
