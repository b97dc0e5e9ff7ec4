package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Schema;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Checks that every part of a JSON Schema is valid. The validator skips parts that it cannot read, so a broken policy
 * would otherwise always pass.
 */
public final class SchemaFlaws {
    private static final List<String> SINGLE = List.of(
            "items",
            "additionalProperties",
            "unevaluatedProperties",
            "unevaluatedItems",
            "propertyNames",
            "contains",
            "not",
            "if",
            "then",
            "else");
    private static final List<String> LISTS = List.of("allOf", "anyOf", "oneOf", "prefixItems");
    private static final List<String> MAPS = List.of("properties", "patternProperties", "dependentSchemas");

    private SchemaFlaws() {}

    /** Throws {@link ParleyException} with the file and line of the first error. */
    public static Schema require(Schema whole) {
        return require(whole, part -> {});
    }

    /** Like {@link #require(Schema)}, but also rejects mistyped keywords, which would be ignored. */
    public static Schema requirePolicy(Schema whole) {
        return require(whole, PolicySlips::refuse);
    }

    private static Schema require(Schema whole, Consumer<Node> check) {
        Node root = whole.node();
        if (!root.value().isObject() && !root.value().isBoolean()) {
            throw new ParleyException(root.location() + ": a JSON Schema must be an object.");
        }
        Set<Node> seen = new HashSet<>();
        Deque<Schema> open = new ArrayDeque<>(List.of(whole));
        while (!open.isEmpty()) {
            Schema schema = open.remove();
            if (seen.add(schema.node())) {
                read(schema, open);
                check.accept(schema.node());
                check.accept(schema.node().resolved());
            }
        }
        List<String> warnings = root.document().all().warnings();
        if (!warnings.isEmpty()) {
            throw new ParleyException(warnings.get(0));
        }
        return whole;
    }

    private static void read(Schema schema, Deque<Schema> open) {
        schema.keywords();
        schema.node().resolved();
        SINGLE.forEach(keyword -> schema.child(keyword).ifPresent(open::add));
        LISTS.forEach(keyword -> open.addAll(schema.children(keyword)));
        for (String keyword : MAPS) {
            Node map = schema.node().get(keyword);
            if (map.exists() && !map.value().isObject()) {
                throw map.flaw("\"" + keyword + "\" must be an object of schemas.");
            }
            open.addAll(schema.named(keyword).values());
        }
    }
}
