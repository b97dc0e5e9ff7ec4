package dev.parley.internal.schema;

import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Follows {@code $ref} and {@code allOf} in raw schema nodes. A broken reference is skipped here, and fails in the code
 * that needs it.
 */
final class Composition {
    private Composition() {}

    /** Whether the keywords next to a {@code $ref} are ignored, as they are before OpenAPI 3.1. */
    static boolean ignoresOwnKeywords(Node schema) {
        return schema.isReference() && !schema.document().all().version().hasFullJsonSchema();
    }

    /** Returns the schema and all the schemas that it includes through {@code $ref} and {@code allOf}. */
    static Set<Node> parts(Node schema) {
        Set<Node> seen = new LinkedHashSet<>();
        Deque<Node> open = new ArrayDeque<>(List.of(schema));
        while (!open.isEmpty()) {
            Node part = open.removeFirst();
            if (seen.add(part)) {
                target(part).ifPresent(open::add);
                if (!ignoresOwnKeywords(part)) {
                    open.addAll(part.get("allOf").items());
                }
            }
        }
        seen.removeIf(Composition::ignoresOwnKeywords);
        return seen;
    }

    static boolean isMarked(Node schema, String flag) {
        if (!schema.isReference() && !schema.has("allOf")) {
            return schema.flag(flag);
        }
        for (Node part : parts(schema)) {
            if (part.flag(flag)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the schema's {@code oneOf} or {@code anyOf} has a branch that is in {@code subtypes} and extends the
     * schema.
     */
    static boolean offersOneOf(Node schema, Set<Node> heirs) {
        for (String keyword : Schema.CHOICES) {
            for (Node branch : schema.get(keyword).items()) {
                if (target(branch)
                        .filter(heirs::contains)
                        .filter(heir -> !heir.equals(schema) && parts(heir).contains(schema))
                        .isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    static Optional<Node> target(Node schema) {
        try {
            return schema.isReference() ? Optional.of(schema.get("$ref").target()) : Optional.empty();
        } catch (SpecFlaw e) {
            return Optional.empty();
        }
    }
}
