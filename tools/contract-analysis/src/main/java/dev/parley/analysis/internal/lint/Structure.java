package dev.parley.analysis.internal.lint;

import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.Version;
import dev.parley.internal.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Walks a spec according to its {@link Grammar}, and follows every reference. Components are visited last, so that
 * those not reached by then are known to be unused.
 */
final class Structure {
    private record Step(Node node, String type) {}

    private static final Set<String> SWAGGER_SECTIONS = Set.of("definitions", "parameters", "responses");

    private final Documents documents;
    private final Grammar grammar;
    private final Notes notes;
    private final Misfits misfits;
    private final Pointers pointers;
    private final Inventory inventory = new Inventory();
    private final Deque<Step> open = new ArrayDeque<>();
    private final List<Step> components = new ArrayList<>();

    Structure(Documents documents, Notes notes) {
        this.documents = documents;
        this.grammar = Grammar.of(documents.version());
        this.notes = notes;
        this.misfits = new Misfits(documents.version(), notes);
        this.pointers = new Pointers(notes);
    }

    Inventory walk() {
        walk(List.of(new Step(documents.root(), "Root")));
        List<Step> unused = new ArrayList<>(components);
        while (walkUsed(unused)) {
            // Each round may find more used components.
        }
        inventory.markReached();
        // A file without operations is a library for other specs.
        if (!inventory.all("Operation").isEmpty()) {
            unused.forEach(component -> reportUnused(component.node(), component.type()));
        }
        walk(unused);
        return inventory;
    }

    private boolean walkUsed(List<Step> unused) {
        Map<Boolean, List<Step>> byUse =
                unused.stream().collect(Collectors.partitioningBy(step -> pointers.isUsed(step.node())));
        List<Step> used = byUse.getOrDefault(true, List.of());
        unused.clear();
        unused.addAll(byUse.getOrDefault(false, List.of()));
        walk(used);
        return !used.isEmpty();
    }

    private void reportUnused(Node component, String kind) {
        if (component.value().isObject()) {
            notes.add(
                    LintRule.UNUSED_COMPONENT,
                    component,
                    "No operation uses the " + Grammar.noun(kind) + " " + Notes.quoted(component.key())
                            + ". Refer to it, or remove it.");
        }
    }

    private void walk(List<Step> starts) {
        open.addAll(starts);
        while (!open.isEmpty()) {
            Step step = open.removeFirst();
            visit(step.node(), step.type());
        }
    }

    private void visit(Node node, String declared) {
        if (declared.equals("any")
                || (node.value().isBoolean()
                        && declared.startsWith("Schema")
                        && documents.version().hasFullJsonSchema())) {
            return;
        }
        if (node.isReference() && !grammar.fields(Text.before(declared, ',')).containsKey("$ref")) {
            followMisplaced(node, declared);
            return;
        }
        String type = FieldType.fitting(declared, node.value()).orElse("");
        if (type.isEmpty()) {
            misfits.wrongType(node, declared);
        } else if (type.startsWith("[")) {
            node.items().forEach(item -> open.add(new Step(item, FieldType.inner(type))));
        } else if (type.startsWith("{")) {
            node.members().forEach(member -> open.add(new Step(member, FieldType.inner(type))));
        } else if (FieldType.isContainer(type)) {
            boolean isBody = type.equals("Parameter")
                    && documents.version() == Version.SWAGGER_2
                    && node.text("in").equals("body");
            visitObject(node, isBody ? "BodyParameter" : type);
        } else if (type.contains("|")) {
            misfits.requireOneOf(node, Text.split(type, "|"));
        }
    }

    /** Bundlers allow such references, and multi-file specs depend on them, so their targets are checked too. */
    private void followMisplaced(Node reference, String type) {
        if (inventory.add("misplaced " + type, reference)) {
            notes.add(
                    LintRule.MISPLACED_REFERENCE,
                    reference.get("$ref"),
                    grammar + " allows no $ref in place of " + Notes.quoted(reference.key())
                            + ", so some tools will not follow it. Write the value here, or bundle the spec first.");
            if (FieldType.isContainer(type)) {
                follow(reference.get("$ref"), type);
            }
        }
    }

    private void visitObject(Node object, String kind) {
        if (!inventory.add(kind, object)) {
            return;
        }
        if (object.isReference()) {
            follow(object.get("$ref"), kind);
            if (!kind.equals("PathItem")
                    && !(kind.equals("Schema") && documents.version().hasFullJsonSchema())) {
                return;
            }
        }
        for (String name : grammar.required(kind)) {
            if (!object.has(name)) {
                notes.add(
                        LintRule.MISSING_FIELD,
                        object,
                        "This " + Grammar.noun(kind) + " has no \"" + name + "\", which " + grammar
                                + " requires. Add it.");
            }
        }
        object.members().forEach(field -> visitField(field, kind));
        if (kind.equals("Discriminator")) {
            object.get("mapping").members().forEach(this::followMapping);
            followMapping(object.get("defaultMapping"));
        }
    }

    private void visitField(Node field, String kind) {
        Map<String, String> known = grammar.fields(kind);
        String type = known.getOrDefault(field.key(), known.get("*"));
        if (field.key().startsWith("x-")) {
            pointers.noteExtension(field.value());
        } else if (type == null) {
            misfits.unknownField(field, kind);
        } else if (field.key().equals("$dynamicRef") && field.value().isTextual()) {
            follow(field, kind);
        } else if (holdsComponents(field, kind)) {
            for (Node component : SpecLint.resolved(field).members()) {
                inventory.markNamed(component);
                components.add(new Step(component, FieldType.inner(type)));
            }
            if (field.isReference()) {
                followMisplaced(field, "any");
                pointers.follow(field.get("$ref"));
            }
        } else {
            open.add(new Step(field, type));
        }
    }

    /** Security schemes are applied by name, not by reference. */
    private static boolean holdsComponents(Node field, String kind) {
        return field.value().isObject()
                && (kind.equals("Components")
                        ? !field.key().equals("securitySchemes")
                        : kind.equals("Root") && SWAGGER_SECTIONS.contains(field.key()));
    }

    private void follow(Node reference, String type) {
        // The user cannot fix JSON Schema's own meta-schemas, so they are skipped.
        pointers.follow(reference)
                .filter(target -> !target.document().name().matches("https?://json-schema\\.org/.*"))
                .ifPresent(target -> {
                    inventory.markNamed(target);
                    open.add(new Step(target, type));
                });
    }

    private void followMapping(Node entry) {
        if (entry.value().isTextual()) {
            pointers.followMapping(entry).ifPresent(target -> open.add(new Step(target, "Schema")));
        }
    }
}
