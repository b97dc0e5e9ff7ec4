package dev.parley.reference.internal;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.OpenApi;
import dev.parley.reference.internal.page.Block;
import dev.parley.reference.internal.page.Line;
import dev.parley.reference.internal.page.Page;
import dev.parley.reference.internal.page.Prose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Formats the type of a schema as one line of text. Each referenced schema gets its own entry and a link to it. */
final class Types {
    private static final int DEEPEST = 4;

    private final OpenApi spec;
    private final Anchors anchors;
    private final Map<Node, String> anchored = new HashMap<>();
    private final List<Node> listed = new ArrayList<>();

    Types(OpenApi spec, Anchors anchors) {
        this.spec = spec;
        this.anchors = anchors;
    }

    static Block problem(ParleyException e) {
        return new Block.Paragraph(Line.of(Line.Look.BAD, "Incomplete").plus(" " + e.getMessage()));
    }

    /**
     * Returns the definition if the schema is only a reference to one. A Swagger form field is also referenced, but is
     * not a definition.
     */
    Optional<Node> named(Schema schema) {
        Node node = schema.node();
        if (node.isReference()) {
            return Optional.of(node.resolved()).filter(target -> !target.has("in") && !node.has("properties"));
        }
        List<Schema> parts = schema.children("allOf");
        return parts.size() == 1 && !node.has("properties") ? named(parts.get(0)) : Optional.empty();
    }

    Line of(Schema schema) {
        return of(schema, DEEPEST);
    }

    /** Returns entries for the spec's own schemas and for all other schemas that were linked to. */
    List<Page.Entry> entries() {
        Node root = spec.documents().root();
        for (Node declared : (spec.isSwagger()
                        ? root.get("definitions")
                        : root.get("components").get("schemas"))
                .members()) {
            if (!declared.isReference()) {
                link(declared);
            }
        }
        List<Page.Entry> entries = new ArrayList<>();
        // The list grows during the loop.
        for (int i = 0; i < listed.size(); i++) {
            entries.add(entry(listed.get(i)));
        }
        entries.sort(Comparator.comparing(Page.Entry::title, String.CASE_INSENSITIVE_ORDER));
        return entries;
    }

    private Page.Entry entry(Node definition) {
        List<Block> blocks = new ArrayList<>(Prose.blocks(definition.text("description")));
        try {
            Schema schema = spec.schemas().at(definition, Direction.RESPONSE);
            blocks.add(new Block.Paragraph(Line.join(". ", List.of(of(schema), Constraints.after("", schema)))));
            blocks.addAll(Fields.ofDefinition(this, schema));
        } catch (ParleyException e) {
            blocks.add(problem(e));
        }
        return new Page.Entry(
                requireNonNull(anchored.get(definition)), Line.shown(nameOf(definition)), blocks, Optional.empty());
    }

    private Line link(Node definition) {
        return Line.link(nameOf(definition), anchored.computeIfAbsent(definition, first -> {
            listed.add(first);
            return anchors.next("schema " + nameOf(first));
        }));
    }

    private static String nameOf(Node definition) {
        boolean isFile = definition.parent() == null
                || requireNonNull(definition.parent()).key().equals("x-parley-files");
        String name = definition.parent() == null ? definition.document().name() : definition.key();
        return isFile ? name.replaceAll(".*[/\\\\]|\\.\\w+$", "") : name;
    }

    private Line of(Schema schema, int depth) {
        Line type =
                named(schema).map(this::link).orElseGet(() -> depth == 0 ? Line.text("…") : written(schema, depth - 1));
        return schema.overridesNull() ? type.plus(" or null") : type;
    }

    private Line written(Schema schema, int depth) {
        for (String choice : Schema.CHOICES) {
            List<Line> branches = schema.children(choice).stream()
                    .map(branch -> of(branch, depth))
                    .distinct()
                    .toList();
            if (!branches.isEmpty() && !branches.equals(List.of(Line.text("any")))) {
                return Line.join(" or ", branches);
            }
        }
        List<Line> parts = schema.children("allOf").stream()
                .map(part -> of(part, depth))
                .filter(part -> !part.equals(Line.text("any")))
                .distinct()
                .toList();
        if (!parts.isEmpty()) {
            Line more = Line.text(parts.size() > 1 ? "more fields" : "object");
            return Line.join(
                    " and ",
                    parts.stream()
                            .map(part -> part.equals(Line.text("object")) ? more : part)
                            .toList());
        }
        List<Line> types = schema.shape().types().stream()
                .filter(type -> !type.equals("null") || !schema.overridesNull())
                .map(type -> one(type, schema, depth))
                .toList();
        return types.isEmpty() ? Line.text(schema.isFalse() ? "nothing" : "any") : Line.join(" or ", types);
    }

    private Line one(String type, Schema schema, int depth) {
        Optional<Schema> members = switch (type) {
            case "array" -> schema.child("items");
            case "object" ->
                schema.child("additionalProperties")
                        .filter(extra -> extra.node().value().isObject()
                                && schema.named("properties").isEmpty());
            default -> Optional.empty();
        };
        String format =
                type.equals("null") ? "" : schema.keywords().path("format").asText();
        return members.map(member -> Line.text(type.equals("array") ? "array of " : "map of ")
                        .plus(of(member, depth)))
                .orElseGet(() -> Line.text(format.isEmpty() ? type : type + " (" + format + ")"));
    }
}
