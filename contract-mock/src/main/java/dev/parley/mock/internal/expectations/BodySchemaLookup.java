package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.databind.node.NullNode;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.text.NameSuggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Looks up what the schema of one body declares at a field path. A path is a list of keys and {@link ResponseLocations#ANY_INDEX}.
 *
 * @param isStream whether the body is read as an array, and the schema describes each item
 */
public record BodySchemaLookup(SchemaShape root, boolean isStream) {

    static BodySchemaLookup of(DeclaredContent content, MediaType type) {
        SchemaShape shape = content.schema().shape();
        return new BodySchemaLookup(shape, type.isStream() && !shape.mayBe("array"));
    }

    public static List<Object> childPath(List<Object> path, Object step) {
        List<Object> child = new ArrayList<>(path);
        child.add(step);
        return List.copyOf(child);
    }

    public SchemaShape shapeAt(List<Object> path) {
        SchemaShape shape = root;
        for (int i = isStream ? 1 : 0; i < path.size(); i++) {
            shape = shape.at(path.get(i));
        }
        return shape;
    }

    /** Returns the path at which the named fields begin: each element of a list, or else the body itself. */
    List<Object> itemPath() {
        boolean isList = isStream || (root.mayBe("array") && !root.mayBe("object"));
        return isList ? List.of(ResponseLocations.ANY_INDEX) : List.of();
    }

    /** Whether the spec allows this JSON type at the path. */
    boolean allowsType(List<Object> path, String type) {
        if (isStream && path.isEmpty()) {
            return type.equals("array");
        }
        return shapeAt(path).mayBe(type) || types(path).isEmpty();
    }

    /** Returns the JSON types, including null if it is allowed. Empty if the spec does not restrict the type. */
    Set<String> types(List<Object> path) {
        Set<String> types = new TreeSet<>();
        shapeAt(path).types().forEach(type -> types.add(type.equals("integer") ? "number" : type));
        types.remove("null");
        if (!types.isEmpty() && isNullable(path)) {
            types.add("null");
        }
        return types;
    }

    /** Whether the spec explicitly allows null, rather than only not forbidding it. */
    public boolean isNullable(List<Object> path) {
        SchemaShape shape = shapeAt(path);
        return !shape.types().isEmpty() && shape.allows(NullNode.instance);
    }

    /** Whether the path ends in a property that no schema of its parent requires. */
    public boolean isOptional(List<Object> path) {
        return path.get(path.size() - 1) instanceof String name
                && !shapeAt(path.subList(0, path.size() - 1)).requires(name);
    }

    boolean isWriteOnly(List<Object> path) {
        return shapeAt(path).keyword("writeOnly").asBoolean();
    }

    /** Returns why the spec has no value one step below this path, or empty if it has one. */
    Optional<String> whyUndefined(List<Object> path, Object step) {
        String formatted = ResponseLocations.formatPath(path);
        String parent = path.isEmpty() ? "the body" : formatted;
        if (!(step instanceof String key)) {
            return allowsType(path, "array") ? Optional.empty() : Optional.of(parent + " is not an array.");
        }
        if (!allowsType(path, "object")) {
            return allowsType(path, "array")
                    ? Optional.of(parent + " is an array. Write " + formatted + JsonPath.member("[*]", key) + ".")
                    : Optional.of(parent + " is not an object, so it has no field \"" + key + "\".");
        }
        SchemaShape shape = shapeAt(path);
        if (shape.isKnownProperty(key)) {
            return Optional.empty();
        }
        return Optional.of(
                parent + " has no field \"" + key + "\"." + NameSuggestions.hint(key, shape.propertyNames()));
    }
}
