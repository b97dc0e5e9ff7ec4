package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the value of a discriminator property that selects the schema being generated. */
final class Tags {
    private Tags() {}

    /** Requests a discriminator value that selects this branch. Returns false if the discriminator has none. */
    static boolean add(Demand demand, Discriminator discriminator, Schema branch) {
        List<JsonNode> names = new ArrayList<>();
        discriminator.mapping().forEach((name, schema) -> {
            if (schema.equals(branch)) {
                names.addAll(spellings(name));
            }
        });
        demand.required.add(discriminator.property());
        if (!names.isEmpty()) {
            demand.tags.merge(
                    discriminator.property(),
                    names,
                    (outer, inner) ->
                            Stream.concat(outer.stream(), inner.stream()).toList());
        }
        return !names.isEmpty();
    }

    /**
     * The discriminator of a base schema must name the subtype that extends it, even if no {@code oneOf} lists that
     * subtype.
     */
    static void addInherited(Demand demand) {
        for (Schema base : demand.parts) {
            if (base.node().has("discriminator")) {
                Node declared = base.node().get("discriminator");
                String property =
                        declared.value().isTextual() ? declared.value().asText() : declared.text("propertyName");
                demand.tags.putIfAbsent(property, heirNames(demand, base, declared.get("mapping")));
            }
        }
    }

    private static List<JsonNode> heirNames(Demand demand, Schema base, Node mapping) {
        List<JsonNode> names = new ArrayList<>();
        for (Schema heir : demand.parts) {
            if (isComponent(heir) && heir.conjuncts().contains(base)) {
                String name = heir.node().key();
                for (Node entry : mapping.members()) {
                    if (("/" + entry.value().asText()).endsWith("/" + name)) {
                        names.addAll(spellings(entry.key()));
                    }
                }
                for (String extension : List.of("x-discriminator-value", "x-ms-discriminator-value")) {
                    if (heir.node().has(extension)) {
                        names.add(heir.node().get(extension).value());
                    }
                }
                if (!heir.equals(base) || !mapping.exists()) {
                    names.add(TextNode.valueOf(name));
                }
            }
        }
        mapping.members().forEach(entry -> names.addAll(spellings(entry.key())));
        return names;
    }

    /** The keys of a mapping are strings, but the property may be a number or a boolean. */
    private static List<JsonNode> spellings(String name) {
        boolean isLiteral = name.matches("true|false|0|-?[1-9]\\d{0,17}");
        return isLiteral ? List.of(TextNode.valueOf(name), Json.parse(name)) : List.of(TextNode.valueOf(name));
    }

    static boolean isComponent(Schema schema) {
        Node parent = schema.node().parent();
        return parent != null
                && (parent.key().equals("schemas")
                        || parent.key().equals("definitions")
                        || parent.key().equals("$defs"));
    }
}
