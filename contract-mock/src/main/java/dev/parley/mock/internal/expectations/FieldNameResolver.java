package dev.parley.mock.internal.expectations;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.json.JsonPath;
import java.util.List;
import java.util.Optional;

/** Finds the field in a body's schema that {@code reads("owner.email")} names. */
final class FieldNameResolver {
    private FieldNameResolver() {}

    /** Throws if there is no such field. If the body is a list, the name refers to a field of each element. */
    static DeclaredField resolve(String name, BodySchemaLookup body) {
        List<Object> steps = parseSteps(name, body);
        List<Object> path = steps.get(0) instanceof String ? body.itemPath() : List.of();
        for (Object step : steps) {
            Optional<String> reason = body.whyUndefined(path, step);
            if (reason.isPresent()) {
                throw new ParleyException(reason.get());
            }
            path = BodySchemaLookup.childPath(path, step);
        }
        if (body.isWriteOnly(path)) {
            throw new ParleyException(ResponseLocations.formatPath(path) + " is writeOnly, so no response has it.");
        }
        return new DeclaredField(path, false);
    }

    /** A name that is literally a property of the schema, such as {@code @odata.count}, needs no quoting. */
    private static List<Object> parseSteps(String name, BodySchemaLookup body) {
        if (body.shapeAt(body.itemPath()).propertyNames().contains(name)) {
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
