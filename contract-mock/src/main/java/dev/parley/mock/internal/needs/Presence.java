package dev.parley.mock.internal.needs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Whether a body has values at a field path, and of which types. A path through an array matches many values. */
public final class Presence {
    private final Set<String> types = new TreeSet<>();
    private boolean isMissing;
    private boolean isCutOff;

    private Presence() {}

    public static Presence of(JsonNode body, List<Object> place) {
        Presence presence = new Presence();
        presence.follow(body, place);
        return presence;
    }

    /** Returns the JSON types of the values found. */
    public Set<String> types() {
        return new TreeSet<>(types);
    }

    boolean isFound() {
        return !types.isEmpty();
    }

    /** Whether a property on the path is missing from an object. */
    boolean isMissing() {
        return isMissing;
    }

    /** Whether the path ends early at a null or an empty array. */
    boolean isCutOff() {
        return isCutOff;
    }

    /** Returns the strictest expectation that a provider meets if it sends exactly this response. */
    public Expects.Extent extent() {
        if (!isFound()) {
            return Expects.Extent.OPTIONAL;
        }
        return isMissing || isCutOff ? Expects.Extent.SOME : Expects.Extent.EVERY;
    }

    private void follow(JsonNode value, List<Object> rest) {
        if (value.isMissingNode()) {
            isMissing = true;
        } else if (rest.isEmpty()) {
            types.add(Json.type(value));
        } else if (rest.get(0) instanceof String ? !value.isObject() : !value.isArray() || value.isEmpty()) {
            isCutOff = true;
        } else {
            children(value, rest.get(0)).forEach(child -> follow(child, rest.subList(1, rest.size())));
        }
    }

    /** Returns the values that one path step selects. */
    public static Iterable<JsonNode> children(JsonNode value, Object step) {
        if (step instanceof Integer index) {
            return index == Places.EVERY && value.isArray() ? value : List.of(value.path(index));
        }
        return List.of(value.path(step.toString()));
    }
}
