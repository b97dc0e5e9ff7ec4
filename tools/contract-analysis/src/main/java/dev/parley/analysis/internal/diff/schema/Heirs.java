package dev.parley.analysis.internal.diff.schema;

import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Schemas;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Finds the schemas that extend a base schema which has a discriminator and no {@code oneOf}. The validator checks only
 * the base, but the subtypes are what is sent.
 */
final class Heirs {
    private final Schemas schemas = new Schemas();
    private final Map<Schema, Map<String, Schema>> known = new HashMap<>();

    /** Returns the subtypes by discriminator value. Empty if the schema is not such a base. */
    Map<String, Schema> of(Schema base) {
        Node node = base.node();
        return node.has("discriminator") && !node.has("oneOf") && !node.has("anyOf")
                ? known.computeIfAbsent(base, this::find)
                : Map.of();
    }

    /**
     * Returns the subtypes that a value of these schemas may have. Empty if one of the subtypes is already among the
     * schemas.
     */
    Map<String, Schema> open(Parts parts) {
        List<Node> nodes = parts.list().stream().map(Schema::node).toList();
        Map<String, Schema> open = new TreeMap<>();
        parts.list().forEach(part -> open.putAll(of(part)));
        return open.values().stream().map(Schema::node).anyMatch(nodes::contains) ? Map.of() : open;
    }

    private Map<String, Schema> find(Schema base) {
        Node root = base.node().document().all().root();
        Node components = root.has("definitions")
                ? root.get("definitions")
                : root.get("components").get("schemas");
        Map<String, Schema> heirs = new TreeMap<>();
        for (Node entry : base.node().get("discriminator").get("mapping").members()) {
            Node named = components.get(entry.value().asText());
            addIfHeir(heirs, entry.key(), () -> named.exists() ? named : entry.target(), base);
        }
        List<Node> mapped = heirs.values().stream().map(Schema::node).toList();
        for (Node component : components.members()) {
            if (component.has("allOf") && !mapped.contains(component)) {
                String tag = component.text("x-ms-discriminator-value") + component.text("x-discriminator-value");
                addIfHeir(heirs, tag.isEmpty() ? component.key() : tag, () -> component, base);
            }
        }
        return heirs;
    }

    private void addIfHeir(Map<String, Schema> heirs, String tag, Supplier<Node> place, Schema base) {
        try {
            Schema heir = schemas.at(place.get(), base.direction());
            if (heir.conjuncts().stream().skip(1).map(Schema::node).anyMatch(base.node()::equals)) {
                heirs.putIfAbsent(tag, heir);
            }
        } catch (SpecFlaw warnedOf) {
            // If the other version has this subtype, it is reported as added or removed.
        }
    }
}
