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
 * What the spec says of each place in one kind of body. A place is a list of keys and {@link Places#EVERY}.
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

    /** Whether the spec leaves room for this type here. */
    boolean allows(List<Object> place, String type) {
        if (isStream && place.isEmpty()) {
            return type.equals("array");
        }
        return at(place).mayBe(type) || types(place).isEmpty();
    }

    /** The JSON types, with null where it is allowed; none if the spec leaves them open. */
    Set<String> types(List<Object> place) {
        Set<String> types = new TreeSet<>();
        at(place).types().forEach(type -> types.add(type.equals("integer") ? "number" : type));
        types.remove("null");
        if (!types.isEmpty() && isNullable(place)) {
            types.add("null");
        }
        return types;
    }

    /** Whether null is declared to fit, rather than merely not ruled out. */
    public boolean isNullable(List<Object> place) {
        Shape shape = at(place);
        return !shape.types().isEmpty() && shape.admits(NullNode.instance);
    }

    /** Whether this is a member that no schema of its holder requires. */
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
