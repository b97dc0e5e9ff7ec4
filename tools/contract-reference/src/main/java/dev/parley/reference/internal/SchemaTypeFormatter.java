package dev.parley.reference.internal;

import static dev.parley.reference.internal.page.StyledText.text;
import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.reference.internal.page.ApiReferencePage.Entry;
import dev.parley.reference.internal.page.MarkdownDescriptionParser;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Formats the type of a schema as one line of text. Each referenced schema gets its own entry and a link to it. */
final class SchemaTypeFormatter {
    private static final int MAX_DEPTH = 4;

    private final OpenApiSpec spec;
    private final AnchorIdGenerator anchors;
    private final Map<SpecNode, String> anchorsByDefinition = new HashMap<>();
    private final List<SpecNode> definitions = new ArrayList<>();

    SchemaTypeFormatter(OpenApiSpec spec, AnchorIdGenerator anchors) {
        this.spec = spec;
        this.anchors = anchors;
    }

    /** Returns the definition that a schema only refers to. A referenced Swagger form field is not a definition. */
    private Optional<SpecNode> referencedDefinition(Schema schema) {
        SpecNode node = schema.node();
        if (node.isReference()) {
            return Optional.of(node.resolved()).filter(target -> !target.has("in") && !node.has("properties"));
        }
        List<Schema> parts = schema.children("allOf");
        return parts.size() == 1 && !node.has("properties") ? referencedDefinition(parts.get(0)) : Optional.empty();
    }

    /** Whether the schema is shown as a link to its own entry. */
    boolean isNamed(Schema schema) {
        return referencedDefinition(schema).isPresent();
    }

    StyledText format(Schema schema) {
        return format(schema, MAX_DEPTH);
    }

    /** Returns entries for the spec's own schemas and for all other schemas that were linked to. */
    List<Entry> entries() {
        SpecNode root = spec.documents().root();
        SpecNode own = spec.isSwagger()
                ? root.get("definitions")
                : root.get("components").get("schemas");
        own.members().stream().filter(declared -> !declared.isReference()).forEach(this::link);
        List<Entry> entries = new ArrayList<>();
        // The list grows during the loop.
        for (int i = 0; i < definitions.size(); i++) {
            entries.add(entry(definitions.get(i)));
        }
        entries.sort(Comparator.comparing(Entry::title, String.CASE_INSENSITIVE_ORDER));
        return entries;
    }

    private Entry entry(SpecNode definition) {
        List<PageBlock> blocks = new ArrayList<>(MarkdownDescriptionParser.blocks(definition.text("description")));
        try {
            Schema schema = spec.schemas().at(definition, MessageDirection.RESPONSE);
            blocks.add(new PageBlock.Paragraph(
                    StyledText.join(". ", List.of(format(schema), SchemaConstraintText.describe("", schema)))));
            blocks.addAll(SchemaFieldTable.forDefinition(this, schema));
        } catch (ParleyException e) {
            blocks.add(PageBlock.problem("Incomplete", e.getMessage()));
        }
        String anchor = requireNonNull(anchorsByDefinition.get(definition));
        return new Entry(anchor, StyledText.singleLine(nameOf(definition)), blocks, Optional.empty());
    }

    private StyledText link(SpecNode definition) {
        return StyledText.link(nameOf(definition), anchorsByDefinition.computeIfAbsent(definition, first -> {
            definitions.add(first);
            return anchors.next("schema " + nameOf(first));
        }));
    }

    private static String nameOf(SpecNode definition) {
        boolean isFile = definition.parent() == null || definition.parentKey().equals("x-parley-files");
        String name = definition.parent() == null ? definition.document().name() : definition.key();
        return isFile ? name.replaceAll(".*[/\\\\]|\\.\\w+$", "") : name;
    }

    private StyledText format(Schema schema, int depth) {
        StyledText type = referencedDefinition(schema)
                .map(this::link)
                .orElseGet(() -> depth == 0 ? text("…") : formatInline(schema, depth - 1));
        return schema.isNullableComposition() ? type.plus(" or null") : type;
    }

    private StyledText formatInline(Schema schema, int depth) {
        for (String choice : SchemaKeywords.CHOICES) {
            List<StyledText> branches = schema.children(choice).stream()
                    .map(branch -> format(branch, depth))
                    .distinct()
                    .toList();
            if (!branches.isEmpty() && !branches.equals(List.of(text("any")))) {
                return StyledText.join(" or ", branches);
            }
        }
        List<StyledText> parts = schema.children("allOf").stream()
                .map(part -> format(part, depth))
                .filter(part -> !part.equals(text("any")))
                .distinct()
                .toList();
        if (!parts.isEmpty()) {
            StyledText more = text(parts.size() > 1 ? "more fields" : "object");
            Stream<StyledText> named = parts.stream().map(part -> part.equals(text("object")) ? more : part);
            return StyledText.join(" and ", named.toList());
        }
        List<StyledText> types = schema.shape().types().stream()
                .filter(type -> !type.equals("null") || !schema.isNullableComposition())
                .map(type -> formatType(type, schema, depth))
                .toList();
        return types.isEmpty() ? text(schema.isFalse() ? "nothing" : "any") : StyledText.join(" or ", types);
    }

    private StyledText formatType(String type, Schema schema, int depth) {
        if (type.equals("array") && schema.child("items").isPresent()) {
            return text("array of ").plus(format(schema.child("items").get(), depth));
        }
        Schema values =
                type.equals("object") ? schema.child("additionalProperties").orElse(null) : null;
        if (values != null
                && values.node().value().isObject()
                && schema.namedChildren("properties").isEmpty()) {
            return text("map of ").plus(format(values, depth));
        }
        String format = schema.keywords().path("format").asText();
        return text(format.isEmpty() || type.equals("null") ? type : type + " (" + format + ")");
    }
}
