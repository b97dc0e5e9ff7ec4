package dev.parley.mock.internal.needs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What one body has at a place. Below an array, a place is many. */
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

    /** The types of the values that are there. */
    public Set<String> types() {
        return new TreeSet<>(types);
    }

    boolean isFound() {
        return !types.isEmpty();
    }

    /** Whether an object on the way lacks a member. */
    boolean isMissing() {
        return isMissing;
    }

    /** Whether a null or an empty array stands in the way. */
    boolean isCutOff() {
        return isCutOff;
    }

    /** As much as can be asked of a provider that is to give this very answer. */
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

    /** What one step leads to. */
    public static Iterable<JsonNode> children(JsonNode value, Object step) {
        if (step instanceof Integer index) {
            return index == Places.EVERY && value.isArray() ? value : List.of(value.path(index));
        }
        return List.of(value.path(step.toString()));
    }
}
