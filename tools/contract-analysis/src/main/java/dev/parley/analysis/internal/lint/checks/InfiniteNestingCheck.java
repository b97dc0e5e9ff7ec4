package dev.parley.analysis.internal.lint.checks;

import dev.parley.internal.schema.Schema;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds an object with a required property that must, at some depth, contain the same kind of object again. */
final class InfiniteNestingCheck {
    private InfiniteNestingCheck() {}

    /**
     * Whether following only required properties from {@code property} leads back to an object that requires
     * {@code name}.
     */
    static boolean nestsForever(String name, List<Schema> property, List<Schema> owner) {
        Set<Schema> seen = new HashSet<>(property);
        Deque<Schema> pending = new ArrayDeque<>(property);
        while (!pending.isEmpty()) {
            List<Schema> parts = pending.removeFirst().flattenAllOf();
            if (mustBeObject(parts)) {
                if (parts.containsAll(owner) && required(parts).contains(name)) {
                    return true;
                }
                for (String next : required(parts)) {
                    parts.stream()
                            .map(part -> part.namedChildren("properties").get(next))
                            .filter(Objects::nonNull)
                            .filter(seen::add)
                            .forEach(pending::add);
                }
            }
        }
        return false;
    }

    private static boolean mustBeObject(List<Schema> parts) {
        return parts.stream().noneMatch(Schema::isNullableComposition)
                && parts.stream()
                        .map(part -> part.keywords().path("type"))
                        .anyMatch(types ->
                                types.size() == 1 && types.path(0).asText().equals("object"));
    }

    private static Set<String> required(List<Schema> parts) {
        Set<String> names = new LinkedHashSet<>();
        parts.forEach(part -> part.keywords().path("required").forEach(name -> names.add(name.asText())));
        return names;
    }
}
