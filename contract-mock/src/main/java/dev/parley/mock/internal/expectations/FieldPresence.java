package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.http.expects.ResponseExpectations.Presence;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Whether a body has values at a field path, and of which types. A path through an array matches many values. */
public final class FieldPresence {
    private final Set<String> types = new TreeSet<>();
    private boolean isMissing;
    private boolean hasEmptyAncestor;

    private FieldPresence() {}

    public static FieldPresence of(JsonNode body, JsonPath path) {
        FieldPresence presence = new FieldPresence();
        presence.visit(body, path);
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
    boolean hasEmptyAncestor() {
        return hasEmptyAncestor;
    }

    /** Returns the strictest expectation that a provider meets if it sends exactly this response. */
    public Presence presence() {
        if (!isFound()) {
            return Presence.OPTIONAL;
        }
        return isMissing || hasEmptyAncestor ? Presence.SOME : Presence.EVERY;
    }

    private void visit(JsonNode value, JsonPath rest) {
        if (value.isMissingNode()) {
            isMissing = true;
        } else if (rest.isRoot()) {
            types.add(Json.type(value));
        } else if (rest.step(0) instanceof String ? !value.isObject() : !value.isArray() || value.isEmpty()) {
            hasEmptyAncestor = true;
        } else {
            children(value, rest.step(0)).forEach(child -> visit(child, rest.withoutFirst()));
        }
    }

    /** Returns the values that one path step selects. */
    public static Iterable<JsonNode> children(JsonNode value, Object step) {
        return step.equals(JsonPath.ANY_INDEX) && value.isArray() ? value : List.of(JsonPath.memberOf(value, step));
    }
}
