package dev.parley.analysis.internal.diff.valueset;

import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaCache;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Finds the schemas that extend a base schema which has a discriminator and no {@code oneOf}. The validator checks only
 * the base, but the subtypes are what is sent.
 */
public final class DiscriminatorSubtypes {
    private final SchemaCache schemas = new SchemaCache();
    private final Map<Schema, Map<String, Schema>> cache = new HashMap<>();

    /** Returns the subtypes by discriminator value. Empty if the schema is not such a base. */
    Map<String, Schema> of(Schema base) {
        return base.isBaseType() ? cache.computeIfAbsent(base, this::find) : Map.of();
    }

    /** Returns the subtypes that a value of these schemas may have, or none if one is already among the schemas. */
    public Map<String, Schema> possibleFor(AllOfSchemas parts) {
        List<SpecNode> nodes = parts.list().stream().map(Schema::node).toList();
        Map<String, Schema> possible = new TreeMap<>();
        parts.list().forEach(part -> possible.putAll(of(part)));
        return possible.values().stream().map(Schema::node).anyMatch(nodes::contains) ? Map.of() : possible;
    }

    private Map<String, Schema> find(Schema base) {
        SpecNode root = base.node().specRoot();
        SpecNode components = root.has("definitions")
                ? root.get("definitions")
                : root.get("components").get("schemas");
        Map<String, Schema> subtypes = new TreeMap<>();
        for (SpecNode entry : base.node().get("discriminator").get("mapping").members()) {
            SpecNode named = components.get(entry.value().asText());
            addIfSubtype(subtypes, entry.key(), () -> named.exists() ? named : entry.referenceTarget(), base);
        }
        List<SpecNode> mapped = subtypes.values().stream().map(Schema::node).toList();
        for (SpecNode component : components.members()) {
            if (component.has("allOf") && !mapped.contains(component)) {
                String tag = component.text("x-ms-discriminator-value") + component.text("x-discriminator-value");
                addIfSubtype(subtypes, tag.isEmpty() ? component.key() : tag, () -> component, base);
            }
        }
        return subtypes;
    }

    private void addIfSubtype(Map<String, Schema> subtypes, String tag, Supplier<SpecNode> definition, Schema base) {
        try {
            Schema subtype = schemas.at(definition.get(), base.direction());
            if (subtype.flattenAllOf().stream().skip(1).map(Schema::node).anyMatch(base.node()::equals)) {
                subtypes.putIfAbsent(tag, subtype);
            }
        } catch (InvalidSpecException alreadyReported) {
            // If the other version has this subtype, it is reported as added or removed.
        }
    }
}
