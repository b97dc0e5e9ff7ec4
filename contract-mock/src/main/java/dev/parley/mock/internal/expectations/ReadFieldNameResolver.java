package dev.parley.mock.internal.expectations;

import dev.parley.ParleyException;
import dev.parley.internal.json.JsonPath;
import java.util.Optional;

/** Finds the field in a body's schema that {@code reads("owner.email")} names. */
final class ReadFieldNameResolver {
    private ReadFieldNameResolver() {}

    /** Throws if there is no such field. If the body is a list, the name refers to a field of each element. */
    static ConsumerReadField resolve(String name, BodySchemaLookup body) {
        JsonPath named = parse(name, body);
        JsonPath path = named.step(0) instanceof String ? body.itemPath() : JsonPath.ROOT;
        for (Object step : named.steps()) {
            Optional<String> reason = body.whyUndefined(path, step);
            if (reason.isPresent()) {
                throw new ParleyException(reason.get());
            }
            path = path.child(step);
        }
        if (body.isWriteOnly(path)) {
            throw new ParleyException(path + " is writeOnly, so no response has it.");
        }
        return new ConsumerReadField(path, false);
    }

    /** A name that is literally a property of the schema, such as {@code @odata.count}, needs no quoting. */
    private static JsonPath parse(String name, BodySchemaLookup body) {
        if (body.shapeAt(body.itemPath()).propertyNames().contains(name)) {
            return JsonPath.ROOT.child(name);
        }
        return JsonPath.parse(JsonPath.withRoot(name))
                .filter(path -> !path.isRoot())
                .orElseThrow(() -> new ParleyException(
                        "\"" + name + "\" is not a field. Write it like owner.email, rooms[*].id or owner['e mail']."));
    }
}
