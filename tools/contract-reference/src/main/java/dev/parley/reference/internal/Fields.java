package dev.parley.reference.internal;

import dev.parley.internal.schema.Schema;
import dev.parley.reference.internal.page.Block;
import dev.parley.reference.internal.page.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds the table of a schema's fields. The fields of a nested object are listed with dotted names, unless that object
 * is a named schema.
 */
final class Fields {
    private static final int DEEPEST = 5;
    private static final int MOST = 500;

    private final Types types;
    private final boolean showsHidden;
    private final List<List<Line>> rows = new ArrayList<>();

    private Fields(Types types, boolean showsHidden) {
        this.types = types;
        this.showsHidden = showsHidden;
    }

    /** Omits read-only fields in a request and write-only fields in a response. */
    static List<Block> inMessage(Types types, Schema schema) {
        return new Fields(types, false).table(schema);
    }

    static List<Block> ofDefinition(Types types, Schema schema) {
        return new Fields(types, true).table(schema);
    }

    static Line name(String name, boolean isRequired, boolean isDeprecated) {
        return Line.join(
                " ",
                List.of(
                        Line.code(name),
                        Line.of(Line.Look.NOTE, isRequired ? "required" : ""),
                        Line.of(Line.Look.BAD, isDeprecated ? "deprecated" : "")));
    }

    private List<Block> table(Schema schema) {
        add(schema, "", DEEPEST);
        if (rows.size() >= MOST) {
            rows.add(List.of(Line.text("…"), Line.EMPTY, Line.text("Further fields are left out.")));
        }
        return Block.table("", List.of("Field", "Type", "Description"), rows);
    }

    private void add(Schema schema, String path, int depth) {
        Map<String, Schema> properties = new LinkedHashMap<>();
        Set<String> required = new HashSet<>();
        for (Schema part : schema.conjuncts()) {
            part.named("properties").forEach(properties::putIfAbsent);
            (showsHidden ? part.node().value() : part.keywords())
                    .path("required")
                    .forEach(name -> required.add(name.asText()));
        }
        properties.forEach((name, property) -> {
            if ((showsHidden || !property.isHidden()) && rows.size() < MOST) {
                String place = path.isEmpty() || path.endsWith(" ") ? path + name : path + "." + name;
                Schema told = types.named(property).isEmpty() && property.node().isReference()
                        ? property.children("allOf").get(0)
                        : property;
                rows.add(List.of(
                        name(place, required.contains(name), told.node().flag("deprecated")),
                        types.of(property),
                        Constraints.after(told.node().text("description"), told)));
                descend(property, place, depth);
            }
        });
        for (Schema part : schema.conjuncts()) {
            part.child("items").ifPresent(items -> descend(items, path + "[]", depth));
            part.child("additionalProperties")
                    .ifPresent(values -> descend(values, path.isEmpty() ? "*" : path + ".*", depth));
            Schema.CHOICES.forEach(choice -> addBranches(part.children(choice), path, depth));
        }
    }

    private void addBranches(List<Schema> branches, String path, int depth) {
        for (int i = 0; i < branches.size(); i++) {
            String title = branches.get(i).keywords().path("title").asText("option " + (i + 1));
            descend(branches.get(i), (path + " (" + title + ") ").stripLeading(), depth);
        }
    }

    private void descend(Schema schema, String path, int depth) {
        if (depth > 0 && rows.size() < MOST && types.named(schema).isEmpty()) {
            add(schema, path, depth - 1);
        }
    }
}
