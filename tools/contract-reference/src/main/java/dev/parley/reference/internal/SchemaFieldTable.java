package dev.parley.reference.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
import dev.parley.reference.internal.page.StyledText.Style;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds the table of a schema's fields. A nested object that is not a named schema adds dotted names. */
record SchemaFieldTable(SchemaTypeFormatter types, boolean showsHidden, List<List<StyledText>> rows) {
    private static final int MAX_DEPTH = 5;
    private static final int MAX_ROWS = 500;

    /** Omits read-only fields in a request and write-only fields in a response. */
    static List<PageBlock> forBody(SchemaTypeFormatter types, Schema schema) {
        return new SchemaFieldTable(types, false, new ArrayList<>()).table(schema);
    }

    static List<PageBlock> forDefinition(SchemaTypeFormatter types, Schema schema) {
        return new SchemaFieldTable(types, true, new ArrayList<>()).table(schema);
    }

    static StyledText nameCell(String name, boolean isRequired, boolean isDeprecated) {
        StyledText required = StyledText.of(Style.NOTE, isRequired ? "required" : "");
        StyledText deprecated = StyledText.of(Style.BAD, isDeprecated ? "deprecated" : "");
        return StyledText.join(" ", List.of(StyledText.code(name), required, deprecated));
    }

    private List<PageBlock> table(Schema schema) {
        addRows(schema, "", MAX_DEPTH);
        if (rows.size() >= MAX_ROWS) {
            rows.add(List.of(StyledText.text("…"), StyledText.EMPTY, StyledText.text("Further fields are left out.")));
        }
        return PageBlock.table("", rows, "Field", "Type", "Description");
    }

    private void addRows(Schema schema, String path, int depth) {
        Map<String, Schema> properties = new LinkedHashMap<>();
        Set<String> required = new HashSet<>();
        for (Schema part : schema.flattenAllOf()) {
            part.namedChildren("properties").forEach(properties::putIfAbsent);
            JsonNode keywords = showsHidden ? part.node().value() : part.keywords();
            keywords.path("required").forEach(name -> required.add(name.asText()));
        }
        properties.forEach((name, property) -> {
            if ((showsHidden || !property.isHidden()) && rows.size() < MAX_ROWS) {
                String fieldPath = path.isEmpty() || path.endsWith(" ") ? path + name : path + "." + name;
                boolean isInlined = !types.isNamed(property) && property.node().isReference();
                Schema described = isInlined ? property.children("allOf").get(0) : property;
                SpecNode node = described.node();
                rows.add(List.of(
                        nameCell(fieldPath, required.contains(name), node.flag("deprecated")),
                        types.format(property),
                        SchemaConstraintText.describe(node.text("description"), described)));
                descend(property, fieldPath, depth);
            }
        });
        for (Schema part : schema.flattenAllOf()) {
            part.child("items").ifPresent(items -> descend(items, path + "[]", depth));
            part.child("additionalProperties")
                    .ifPresent(values -> descend(values, path.isEmpty() ? "*" : path + ".*", depth));
            SchemaKeywords.CHOICES.forEach(choice -> addBranches(part.children(choice), path, depth));
        }
    }

    private void addBranches(List<Schema> branches, String path, int depth) {
        for (int i = 0; i < branches.size(); i++) {
            String title = branches.get(i).keywords().path("title").asText("option " + (i + 1));
            descend(branches.get(i), (path + " (" + title + ") ").stripLeading(), depth);
        }
    }

    private void descend(Schema schema, String path, int depth) {
        if (depth > 0 && rows.size() < MAX_ROWS && !types.isNamed(schema)) {
            addRows(schema, path, depth - 1);
        }
    }
}
