package dev.parley.mock.internal.expectations;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.NameSuggestions;
import java.util.List;
import java.util.Optional;

/** Finds the field in a body's schema that {@code reads("owner.email")} names. */
final class FieldNameResolver {
    private FieldNameResolver() {}

    /** Throws if there is no such field. If the body is a list, the name refers to a field of each element. */
    static DeclaredField resolve(String name, BodySchemaLookup bodySchema) {
        List<Object> steps = parseSteps(name, bodySchema);
        List<Object> fieldPath = bodySchema.isList() && steps.get(0) instanceof String
                ? List.of(ResponseLocations.ANY_INDEX)
                : List.of();
        for (Object step : steps) {
            Optional<String> reason = whyUndefined(bodySchema, fieldPath, step);
            if (reason.isPresent()) {
                throw new ParleyException(reason.get());
            }
            fieldPath = BodySchemaLookup.childPath(fieldPath, step);
        }
        if (isWriteOnly(bodySchema, fieldPath)) {
            throw new ParleyException(
                    ResponseLocations.formatPath(fieldPath) + " is writeOnly, so no response has it.");
        }
        return new DeclaredField(fieldPath, false);
    }

    /** Returns why the spec has no value one step below this path, or empty if it has one. */
    static Optional<String> whyUndefined(BodySchemaLookup bodySchema, List<Object> fieldPath, Object step) {
        String parent = fieldPath.isEmpty() ? "the body" : ResponseLocations.formatPath(fieldPath);
        if (!(step instanceof String key)) {
            return bodySchema.allowsType(fieldPath, "array")
                    ? Optional.empty()
                    : Optional.of(parent + " is not an array.");
        }
        if (!bodySchema.allowsType(fieldPath, "object")) {
            return Optional.of(
                    bodySchema.allowsType(fieldPath, "array")
                            ? parent + " is an array. Write " + ResponseLocations.formatPath(fieldPath)
                                    + JsonPath.member("[*]", key) + "."
                            : parent + " is not an object, so it has no field \"" + key + "\".");
        }
        SchemaShape shape = bodySchema.shapeAt(fieldPath);
        return shape.isKnownProperty(key)
                ? Optional.empty()
                : Optional.of(
                        parent + " has no field \"" + key + "\"." + NameSuggestions.hint(key, shape.propertyNames()));
    }

    static boolean isWriteOnly(BodySchemaLookup bodySchema, List<Object> fieldPath) {
        return bodySchema.shapeAt(fieldPath).keyword("writeOnly").asBoolean();
    }

    /** A name that is literally a property of the schema, such as {@code @odata.count}, needs no quoting. */
    private static List<Object> parseSteps(String name, BodySchemaLookup bodySchema) {
        if (bodySchema
                .shapeAt(bodySchema.isList() ? List.of(ResponseLocations.ANY_INDEX) : List.of())
                .propertyNames()
                .contains(name)) {
            return List.of(name);
        }
        String jsonPath =
                name.startsWith(JsonPath.ROOT) ? name : JsonPath.ROOT + (name.startsWith("[") ? "" : ".") + name;
        return ResponseLocations.parsePath(jsonPath)
                .filter(steps -> !steps.isEmpty())
                .orElseThrow(() -> new ParleyException(
                        "\"" + name + "\" is not a field. Write it like owner.email, rooms[*].id or owner['e mail']."));
    }
}
