package dev.parley.internal.generation.value;

import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds the schemas in an {@link AllOfSchemas} that apply to one property or array item. */
public final class MemberSchemaFinder {
    private MemberSchemaFinder() {}

    public static List<Schema> ofProperty(AllOfSchemas parts, String name) {
        List<Schema> found = new ArrayList<>();
        List<Schema> evaluating = new ArrayList<>();
        for (Schema part : parts.list()) {
            if (found.addAll(ofProperty(part, name))) {
                evaluating.add(part);
            }
        }
        addUnevaluated(parts, "unevaluatedProperties", evaluating, found);
        return found;
    }

    /** Returns the schemas that one schema's own keywords apply to a property. */
    private static List<Schema> ofProperty(Schema part, String name) {
        List<Schema> found = part.patternProperties(name);
        part.property(name).ifPresent(declared -> found.add(0, declared));
        return found.isEmpty() ? part.subschemas("additionalProperties") : found;
    }

    static List<Schema> ofItem(AllOfSchemas parts, int index, List<Schema> contained) {
        List<Schema> found = new ArrayList<>();
        List<Schema> evaluating = new ArrayList<>();
        for (Schema part : parts.list()) {
            Optional<Schema> own = part.item(index);
            own.ifPresent(found::add);
            Optional<Schema> counted = part.child("contains");
            if (own.isPresent() || (counted.isPresent() && isAmong(counted.get(), contained))) {
                evaluating.add(part);
            }
        }
        found.addAll(contained);
        addUnevaluated(parts, "unevaluatedItems", evaluating, found);
        return found;
    }

    /** Compares nodes, because the schemas {@code true} and {@code false} have no stable instance. */
    static boolean isAmong(Schema schema, List<Schema> others) {
        return others.stream().anyMatch(other -> other.node().equals(schema.node()));
    }

    /** An "unevaluated" keyword considers only what its own schema and the subschemas of that schema evaluate. */
    private static void addUnevaluated(
            AllOfSchemas parts, String keyword, List<Schema> evaluating, List<Schema> found) {
        for (int i = parts.list().size() - 1; i >= 0; i--) {
            Schema part = parts.list().get(i);
            Optional<Schema> rest = part.child(keyword);
            if (rest.isPresent() && Collections.disjoint(part.shape().schemas(), evaluating)) {
                found.add(rest.get());
                evaluating.add(part);
            }
        }
    }
}
