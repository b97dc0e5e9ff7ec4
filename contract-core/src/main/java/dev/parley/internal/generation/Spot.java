package dev.parley.internal.generation;

import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The place of a value. All chance comes from its key, so a value does not depend on its neighbours.
 *
 * @param name the nearest field name
 * @param owner what that field belongs to, such as {@code Customer}
 * @param depth the number of objects around it
 * @param isLean whether only what is required is wanted from here down
 * @param isRepeat whether this is a further item or try, for which the spec's example would be the same again
 * @param outline the schemas that give the container here its members, by which recursion is noticed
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

    /** The same place with other luck. */
    Spot retry(int attempt) {
        return new Spot(parent, step, name, owner, Dice.key(key + attempt, ""), depth, isLean, true, outline);
    }

    Spot holding(List<Schema> newOutline, boolean lean) {
        return new Spot(parent, step, name, owner, key, depth, isLean || lean, isRepeat, newOutline);
    }

    Dice dice() {
        return new Dice(key);
    }

    /** How many of the containers around this place have that outline. */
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
