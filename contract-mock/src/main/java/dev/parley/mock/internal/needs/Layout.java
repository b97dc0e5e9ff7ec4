package dev.parley.mock.internal.needs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.wire.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Looks up what the schema of one body declares at a field path. A path is a list of keys and {@link Places#EVERY}.
 *
 * @param isStream whether the body is read as an array, and the schema describes each item
 */
public record Layout(Shape root, boolean isStream) {

    static Layout of(Content content, MediaType type) {
        Shape shape = content.schema().shape();
        return new Layout(shape, (type.isJsonLines() || type.isEventStream()) && !shape.mayBe("array"));
    }

    public static List<Object> below(List<Object> place, Object step) {
        List<Object> longer = new ArrayList<>(place);
        longer.add(step);
        return List.copyOf(longer);
    }

    public Shape at(List<Object> place) {
        Shape shape = root;
        for (int i = isStream ? 1 : 0; i < place.size(); i++) {
            shape = shape.at(place.get(i));
        }
        return shape;
    }

    boolean isList() {
        return isStream || (root.mayBe("array") && !root.mayBe("object"));
    }

    /** Whether the spec allows this JSON type at the path. */
    boolean allows(List<Object> place, String type) {
        if (isStream && place.isEmpty()) {
            return type.equals("array");
        }
        return at(place).mayBe(type) || types(place).isEmpty();
    }

    /** Returns the JSON types, including null if it is allowed. Empty if the spec does not restrict the type. */
    Set<String> types(List<Object> place) {
        Set<String> types = new TreeSet<>();
        at(place).types().forEach(type -> types.add(type.equals("integer") ? "number" : type));
        types.remove("null");
        if (!types.isEmpty() && isNullable(place)) {
            types.add("null");
        }
        return types;
    }

    /** Whether the spec explicitly allows null, rather than only not forbidding it. */
    public boolean isNullable(List<Object> place) {
        Shape shape = at(place);
        return !shape.types().isEmpty() && shape.admits(NullNode.instance);
    }

    /** Whether the path ends in a property that no schema of its parent requires. */
    public boolean isOptional(List<Object> place) {
        if (!(place.get(place.size() - 1) instanceof String name)) {
            return false;
        }
        for (Schema holder : at(place.subList(0, place.size() - 1)).schemas()) {
            for (JsonNode required : holder.keywords().path("required")) {
                if (required.asText().equals(name)) {
                    return false;
                }
            }
        }
        return true;
    }
}
