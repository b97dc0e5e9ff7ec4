package dev.parley.mock.internal.needs;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.text.Nearest;
import dev.parley.mock.internal.stub.UnknownFields;
import java.util.List;
import java.util.Optional;

/** Finds the field in a body's schema that {@code reads("owner.email")} names. */
final class NamedFields {
    private NamedFields() {}

    /** Throws if there is no such field. If the body is a list, the name refers to a field of each element. */
    static Need find(String name, Layout layout) {
        List<Object> steps = steps(name, layout);
        List<Object> place = layout.isList() && steps.get(0) instanceof String ? List.of(Places.EVERY) : List.of();
        for (Object step : steps) {
            Optional<String> obstacle = obstacle(layout, place, step);
            if (obstacle.isPresent()) {
                throw new ParleyException(obstacle.get());
            }
            place = Layout.below(place, step);
        }
        if (isWriteOnly(layout, place)) {
            throw new ParleyException(Places.of(place) + " is writeOnly, so no response has it.");
        }
        return new Need(place, false);
    }

    /** Returns why the spec has no value one step below this path, or empty if it has one. */
    static Optional<String> obstacle(Layout layout, List<Object> place, Object step) {
        String holder = place.isEmpty() ? "the body" : Places.of(place);
        if (!(step instanceof String key)) {
            return layout.allows(place, "array") ? Optional.empty() : Optional.of(holder + " is not an array.");
        }
        if (!layout.allows(place, "object")) {
            return Optional.of(
                    layout.allows(place, "array")
                            ? holder + " is an array. Write " + Places.of(place) + JsonPath.member("[*]", key) + "."
                            : holder + " is not an object, so it has no field \"" + key + "\".");
        }
        Shape shape = layout.at(place);
        return UnknownFields.isKnown(key, shape)
                ? Optional.empty()
                : Optional.of(holder + " has no field \"" + key + "\"." + Nearest.hint(key, shape.propertyNames()));
    }

    static boolean isWriteOnly(Layout layout, List<Object> place) {
        return layout.at(place).keyword("writeOnly").asBoolean();
    }

    /** A name that is literally a property of the schema, such as {@code @odata.count}, needs no quoting. */
    private static List<Object> steps(String name, Layout layout) {
        if (layout.at(layout.isList() ? List.of(Places.EVERY) : List.of())
                .propertyNames()
                .contains(name)) {
            return List.of(name);
        }
        String path = name.startsWith(JsonPath.ROOT) ? name : JsonPath.ROOT + (name.startsWith("[") ? "" : ".") + name;
        return Places.parse(path)
                .filter(steps -> !steps.isEmpty())
                .orElseThrow(() -> new ParleyException(
                        "\"" + name + "\" is not a field. Write it like owner.email, rooms[*].id or owner['e mail']."));
    }
}
