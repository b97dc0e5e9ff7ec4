package dev.parley.internal.schema;

import dev.parley.internal.Reachability;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Follows {@code $ref} and {@code allOf} in raw nodes. A broken reference is skipped, and fails where it is needed. */
final class SchemaComposition {
    private SchemaComposition() {}

    /** Whether the keywords next to a {@code $ref} are ignored, as they are before OpenAPI 3.1. */
    static boolean ignoresOwnKeywords(SpecNode schema) {
        return schema.isReference() && !schema.specVersion().hasFullJsonSchema();
    }

    /** Returns the schema and all the schemas that it includes through {@code $ref} and {@code allOf}. */
    static Set<SpecNode> flatten(SpecNode schema) {
        Set<SpecNode> parts = Reachability.all(List.of(schema), SchemaComposition::includedBy);
        parts.removeIf(SchemaComposition::ignoresOwnKeywords);
        return parts;
    }

    private static List<SpecNode> includedBy(SpecNode schema) {
        List<SpecNode> included = ignoresOwnKeywords(schema)
                ? new ArrayList<>()
                : schema.get("allOf").items();
        referenceTarget(schema).ifPresent(target -> included.add(0, target));
        return included;
    }

    static boolean hasFlag(SpecNode schema, String flag) {
        if (!schema.isReference() && !schema.has("allOf")) {
            return schema.flag(flag);
        }
        for (SpecNode part : flatten(schema)) {
            if (part.flag(flag)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the schema's {@code oneOf} or {@code anyOf} lists one of the {@code subtypes} that extends it. */
    static boolean listsSubtypeAsBranch(SpecNode schema, Set<SpecNode> subtypes) {
        for (String keyword : SchemaKeywords.CHOICES) {
            for (SpecNode branch : schema.get(keyword).items()) {
                SpecNode subtype = referenceTarget(branch).orElse(schema);
                boolean isListed = subtypes.contains(subtype) && !subtype.equals(schema);
                if (isListed && flatten(subtype).contains(schema)) {
                    return true;
                }
            }
        }
        return false;
    }

    static Optional<SpecNode> referenceTarget(SpecNode schema) {
        try {
            return schema.isReference() ? Optional.of(schema.get("$ref").referenceTarget()) : Optional.empty();
        } catch (InvalidSpecException e) {
            return Optional.empty();
        }
    }
}
