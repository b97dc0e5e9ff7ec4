package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.text.NameSuggestions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Checks a whole JSON Schema. The validator skips parts that it cannot read, so a broken policy would pass. */
public final class SchemaValidityCheck {

    private static final List<String> VALIDATION_KEYWORDS = SchemaKeywords.validating();

    private SchemaValidityCheck() {}

    /** Throws {@link ParleyException} with the file and line of the first error. */
    public static Schema requireValid(Schema rootSchema) {
        return requireValid(rootSchema, part -> {});
    }

    /** Like {@link #requireValid(Schema)}, but also rejects mistyped keywords, which every manifest would pass. */
    public static Schema requireValidPolicy(Schema rootSchema) {
        return requireValid(rootSchema, SchemaValidityCheck::rejectTypos);
    }

    private static Schema requireValid(Schema rootSchema, Consumer<SpecNode> check) {
        SpecNode root = rootSchema.node();
        if (!root.value().isObject() && !root.value().isBoolean()) {
            throw new ParleyException(root.location() + ": a JSON Schema must be an object.");
        }
        Set<SpecNode> seen = new HashSet<>();
        Deque<Schema> pending = new ArrayDeque<>(List.of(rootSchema));
        while (!pending.isEmpty()) {
            Schema schema = pending.remove();
            if (seen.add(schema.node())) {
                pending.addAll(read(schema));
                check.accept(schema.node());
                check.accept(schema.node().resolved());
            }
        }
        List<String> warnings = root.document().documents().warnings();
        if (!warnings.isEmpty()) {
            throw new ParleyException(warnings.get(0));
        }
        return rootSchema;
    }

    /** Reads a schema's own keywords, which logs a warning for each malformed one, and returns its subschemas. */
    private static List<Schema> read(Schema schema) {
        schema.keywords();
        schema.node().resolved();
        for (String keyword : SchemaKeywords.APPLICATORS) {
            SpecNode map = schema.node().get(keyword);
            if (SchemaKeywords.is(SchemaKeywords.Role.SCHEMA_MAP, keyword)
                    && map.exists()
                    && !map.value().isObject()) {
                throw map.error("\"" + keyword + "\" must be an object of schemas.");
            }
        }
        return schema.subschemas(SchemaKeywords.APPLICATORS);
    }

    /** Throws for an unknown keyword that is similar to a known one, or whose value looks like a schema. */
    private static void rejectTypos(SpecNode schema) {
        for (SpecNode keyword : schema.members()) {
            String name = keyword.key();
            if (VALIDATION_KEYWORDS.contains(name)
                    || name.matches("(x-|\\$).*|id|definitions|default|examples?|contentSchema|errorMessage")) {
                continue;
            }
            String problem = "\"" + name + "\" is not a keyword, and would be ignored.";
            String nearest = NameSuggestions.nearest(name, VALIDATION_KEYWORDS).orElseThrow();
            if (NameSuggestions.distance(name, nearest) <= 2) {
                throw keyword.error(problem + " The nearest is \"" + nearest + "\".");
            }
            if (VALIDATION_KEYWORDS.stream().anyMatch(keyword.value()::has)) {
                throw keyword.error(problem + " Move it under \"properties\".");
            }
        }
    }
}
