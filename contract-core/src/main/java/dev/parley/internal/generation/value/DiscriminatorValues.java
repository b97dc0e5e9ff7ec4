package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the value of a discriminator property that selects the schema being generated. */
final class DiscriminatorValues {
    private DiscriminatorValues() {}

    /** Requests a discriminator value that selects this branch. Returns false if the discriminator has none. */
    static boolean add(MergedConstraints constraints, Discriminator discriminator, Schema branch) {
        List<JsonNode> names = new ArrayList<>();
        // The keys of a mapping are strings, but the property may be a number or a boolean.
        discriminator.mapping().forEach((name, schema) -> {
            if (schema.equals(branch)) {
                names.addAll(Json.valuesWithText(name));
            }
        });
        constraints.required.add(discriminator.property());
        if (!names.isEmpty()) {
            constraints
                    .discriminatorValues
                    .computeIfAbsent(discriminator.property(), none -> new ArrayList<>())
                    .addAll(names);
        }
        return !names.isEmpty();
    }

    /** A base schema's discriminator must name the subtype that extends it, even if no {@code oneOf} lists that. */
    static void addInherited(MergedConstraints constraints) {
        for (Schema base : constraints.list()) {
            if (base.node().has("discriminator")) {
                SpecNode declared = base.node().get("discriminator");
                String property =
                        declared.value().isTextual() ? declared.value().asText() : declared.text("propertyName");
                constraints.discriminatorValues.putIfAbsent(
                        property, subtypeNames(constraints, base, declared.get("mapping")));
            }
        }
    }

    private static List<JsonNode> subtypeNames(MergedConstraints constraints, Schema base, SpecNode mapping) {
        List<JsonNode> names = new ArrayList<>();
        for (Schema subtype : constraints.list()) {
            if (isComponent(subtype) && subtype.flattenAllOf().contains(base)) {
                String name = subtype.node().key();
                for (SpecNode entry : mapping.members()) {
                    if (("/" + entry.value().asText()).endsWith("/" + name)) {
                        names.addAll(Json.valuesWithText(entry.key()));
                    }
                }
                for (String extension : List.of("x-discriminator-value", "x-ms-discriminator-value")) {
                    if (subtype.node().has(extension)) {
                        names.add(subtype.node().get(extension).value());
                    }
                }
                if (!subtype.equals(base) || !mapping.exists()) {
                    names.add(TextNode.valueOf(name));
                }
            }
        }
        mapping.members().forEach(entry -> names.addAll(Json.valuesWithText(entry.key())));
        return names;
    }

    static boolean isComponent(Schema schema) {
        return Set.of("schemas", "definitions", "$defs").contains(schema.node().parentKey());
    }
}
