package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.databind.node.NullNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.text.NameSuggestions;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Looks up what the schema of one body declares at a field path.
 *
 * @param isStream whether the body is read as an array, and the schema describes each item
 */
public record BodySchemaLookup(SchemaShape root, boolean isStream) {
    static BodySchemaLookup of(DeclaredContent content, MediaType type) {
        SchemaShape shape = content.schema().shape();
        return new BodySchemaLookup(shape, type.isStream() && !shape.mayBe("array"));
    }

    public SchemaShape shapeAt(JsonPath path) {
        return root.atPath(isStream && !path.isRoot() ? path.withoutFirst() : path);
    }

    /** Returns the path at which the named fields begin: each element of a list, or else the body itself. */
    JsonPath itemPath() {
        boolean isList = isStream || (root.mayBe("array") && !root.mayBe("object"));
        return isList ? JsonPath.ROOT.child(JsonPath.ANY_INDEX) : JsonPath.ROOT;
    }

    /** Whether the spec allows this JSON type at the path. */
    boolean allowsType(JsonPath path, String type) {
        if (isStream && path.isRoot()) {
            return type.equals("array");
        }
        return shapeAt(path).mayBe(type) || types(path).isEmpty();
    }

    /** Returns the JSON types, including null if it is allowed. Empty if the spec does not restrict the type. */
    Set<String> types(JsonPath path) {
        Set<String> types = new TreeSet<>();
        shapeAt(path).types().forEach(type -> types.add(type.equals("integer") ? "number" : type));
        types.remove("null");
        if (!types.isEmpty() && isNullable(path)) {
            types.add("null");
        }
        return types;
    }

    /** Whether the spec explicitly allows null, rather than only not forbidding it. */
    public boolean isNullable(JsonPath path) {
        SchemaShape shape = shapeAt(path);
        return !shape.types().isEmpty() && shape.allows(NullNode.instance);
    }

    /** Whether the path ends in a property that no schema of its parent requires. */
    public boolean isOptional(JsonPath path) {
        return path.last() instanceof String name && !shapeAt(path.parent()).requires(name);
    }

    boolean isWriteOnly(JsonPath path) {
        return shapeAt(path).keyword("writeOnly").asBoolean();
    }

    /** Returns why the spec has no value one step below this path, or empty if it has one. */
    Optional<String> whyUndefined(JsonPath path, Object step) {
        String parent = path.isRoot() ? "the body" : path.toString();
        if (!(step instanceof String key)) {
            return allowsType(path, "array") ? Optional.empty() : Optional.of(parent + " is not an array.");
        }
        if (!allowsType(path, "object")) {
            return allowsType(path, "array")
                    ? Optional.of(parent + " is an array. Write "
                            + path.child(JsonPath.ANY_INDEX).child(key) + ".")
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
