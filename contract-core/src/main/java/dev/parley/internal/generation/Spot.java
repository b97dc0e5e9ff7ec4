package dev.parley.internal.generation;

import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The position of a value in the generated JSON. All randomness comes from its seed, so a value does not depend on its
 * siblings.
 *
 * @param name the nearest field name
 * @param owner the name of the object that has that field, such as {@code Customer}
 * @param depth the number of enclosing objects
 * @param isMinimal whether only required values are generated here and below
 * @param isRepeat whether this is a later item or attempt, where the spec's example would be a duplicate
 * @param structuralSchemas the schemas that define the members of the container here, used to detect recursion
 */
record Spot(
        @Nullable Spot parent,
        Object step,
        String name,
        String owner,
        long key,
        int depth,
        boolean isLean,
        boolean isRepeat,
        List<Schema> outline) {

    static Spot root(String name, long key) {
        return new Spot(null, name, name, "", Dice.key(key, name), 0, false, false, List.of());
    }

    Spot property(String property, String ownerName) {
        return new Spot(
                this, property, property, ownerName, Dice.key(key, property), depth + 1, isLean, isRepeat, List.of());
    }

    Spot item(int index) {
        return new Spot(
                this,
                index,
                name,
                owner,
                Dice.key(key, Integer.toString(index)),
                depth,
                isLean,
                isRepeat || index > 0,
                List.of());
    }

    /** Returns the same position with a different seed. */
    Spot retry(int attempt) {
        return new Spot(parent, step, name, owner, Dice.key(key + attempt, ""), depth, isLean, true, outline);
    }

    Spot holding(List<Schema> newOutline, boolean lean) {
        return new Spot(parent, step, name, owner, key, depth, isLean || lean, isRepeat, newOutline);
    }

    Dice dice() {
        return new Dice(key);
    }

    /** Counts the enclosing containers that have these structural schemas. */
    int timesInside(List<Schema> other) {
        return parent == null || other.isEmpty()
                ? 0
                : parent.timesInside(other) + (parent.outline.equals(other) ? 1 : 0);
    }

    int nesting() {
        return parent == null ? 0 : parent.nesting() + 1;
    }

    String path() {
        if (parent == null) {
            return name.isEmpty() ? JsonPath.ROOT : name;
        }
        return JsonPath.of(parent.path(), List.of(step));
    }
}
