package dev.parley.internal.generation.data;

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
public record ValuePosition(
        @Nullable ValuePosition parent,
        Object step,
        String name,
        String owner,
        long seed,
        int depth,
        boolean isMinimal,
        boolean isRepeat,
        List<Schema> structuralSchemas) {

    public static ValuePosition root(String name, long seed) {
        return new ValuePosition(null, name, name, "", SeededRandom.deriveSeed(seed, name), 0, false, false, List.of());
    }

    public ValuePosition property(String key, String ownerName) {
        long own = SeededRandom.deriveSeed(seed, key);
        return new ValuePosition(this, key, key, ownerName, own, depth + 1, isMinimal, isRepeat, List.of());
    }

    public ValuePosition item(int index) {
        long own = SeededRandom.deriveSeed(seed, Integer.toString(index));
        return new ValuePosition(this, index, name, owner, own, depth, isMinimal, isRepeat || index > 0, List.of());
    }

    /** Returns the same position with a different seed. */
    public ValuePosition retry(int attempt) {
        long other = SeededRandom.deriveSeed(seed + attempt, "");
        return new ValuePosition(parent, step, name, owner, other, depth, isMinimal, true, structuralSchemas);
    }

    public ValuePosition withContainer(List<Schema> schemas, boolean minimal) {
        return new ValuePosition(parent, step, name, owner, seed, depth, isMinimal || minimal, isRepeat, schemas);
    }

    public SeededRandom random() {
        return new SeededRandom(seed);
    }

    /** Counts the enclosing containers that have these structural schemas. */
    public int recursionCount(List<Schema> other) {
        return parent == null || other.isEmpty()
                ? 0
                : parent.recursionCount(other) + (parent.structuralSchemas.equals(other) ? 1 : 0);
    }

    public int nesting() {
        return parent == null ? 0 : parent.nesting() + 1;
    }

    public String path() {
        if (parent == null) {
            return name.isEmpty() ? JsonPath.ROOT_TEXT : name;
        }
        return JsonPath.member(parent.path(), step);
    }
}
