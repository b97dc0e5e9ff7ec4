package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;

import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.analysis.internal.lint.grammar.GrammarFieldTypes;
import dev.parley.analysis.internal.lint.grammar.OpenApiGrammar;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Walks a spec according to its {@link OpenApiGrammar}, and follows every reference. Components are visited last, so
 * that those not reached by then are known to be unused.
 */
final class SpecStructureCheck {
    private record TypedNode(SpecNode node, String type) {}

    private static final Set<String> SWAGGER_SECTIONS = Set.of("definitions", "parameters", "responses");

    private final SpecDocuments documents;
    private final OpenApiVersion version;
    private final OpenApiGrammar grammar;
    private final SpecLintFindings findings;
    private final GrammarViolationReporter violations;
    private final SpecReferenceTracker references;
    private final SpecObjectIndex index = new SpecObjectIndex();
    private final Deque<TypedNode> pending = new ArrayDeque<>();
    private final List<TypedNode> components = new ArrayList<>();

    SpecStructureCheck(SpecDocuments documents, SpecLintFindings findings) {
        this.documents = documents;
        this.version = documents.version();
        this.grammar = OpenApiGrammar.of(version);
        this.findings = findings;
        this.violations = new GrammarViolationReporter(version, findings);
        this.references = new SpecReferenceTracker(findings);
    }

    SpecObjectIndex walk() {
        walk(List.of(new TypedNode(documents.root(), "Root")));
        List<TypedNode> unused = new ArrayList<>(components);
        // Walking the used components may show that more of them are used.
        for (List<TypedNode> used = takeUsed(unused); !used.isEmpty(); used = takeUsed(unused)) {
            walk(used);
        }
        index.markAllReachable();
        // A file without operations is a library for other specs.
        if (!index.all("Operation").isEmpty()) {
            unused.forEach(component -> reportUnused(component.node(), component.type()));
        }
        walk(unused);
        return index;
    }

    private List<TypedNode> takeUsed(List<TypedNode> unused) {
        Predicate<TypedNode> isUsed = component -> references.isUsed(component.node());
        List<TypedNode> used = unused.stream().filter(isUsed).toList();
        unused.removeIf(isUsed);
        return used;
    }

    private void reportUnused(SpecNode component, String kind) {
        if (component.value().isObject()) {
            String message = "No operation uses the " + OpenApiGrammar.displayName(kind) + " " + quoted(component.key())
                    + ". Refer to it, or remove it.";
            findings.add(SpecLintRule.UNUSED_COMPONENT, component, message);
        }
    }

    private void walk(List<TypedNode> starts) {
        pending.addAll(starts);
        while (!pending.isEmpty()) {
            TypedNode next = pending.removeFirst();
            visit(next.node(), next.type());
        }
    }

    private void visit(SpecNode node, String declared) {
        boolean isBooleanSchema = node.value().isBoolean() && declared.startsWith("Schema");
        if (declared.equals("any") || (isBooleanSchema && version.hasFullJsonSchema())) {
            return;
        }
        if (node.isReference() && !grammar.fields(Text.before(declared, ',')).containsKey("$ref")) {
            followMisplaced(node, declared);
            return;
        }
        String type =
                GrammarFieldTypes.matchingAlternative(declared, node.value()).orElse("");
        if (type.isEmpty()) {
            violations.reportWrongType(node, declared);
        } else if (type.startsWith("[")) {
            node.items().forEach(item -> pending.add(new TypedNode(item, GrammarFieldTypes.elementType(type))));
        } else if (type.startsWith("{")) {
            node.members().forEach(member -> pending.add(new TypedNode(member, GrammarFieldTypes.elementType(type))));
        } else if (GrammarFieldTypes.isContainer(type)) {
            boolean isBody =
                    version == OpenApiVersion.SWAGGER_2 && node.text("in").equals("body");
            visitObject(node, isBody && type.equals("Parameter") ? "BodyParameter" : type);
        } else if (type.contains("|")) {
            violations.requireOneOf(node, Text.split(type, "|"));
        }
    }

    /** Bundlers allow such references, and multi-file specs depend on them, so their targets are checked too. */
    private void followMisplaced(SpecNode reference, String type) {
        if (index.add("misplaced " + type, reference)) {
            String message = grammar + " allows no $ref in place of " + quoted(reference.key())
                    + ", so some tools will not follow it. Write the value here, or bundle the spec first.";
            findings.add(SpecLintRule.MISPLACED_REFERENCE, reference.get("$ref"), message);
            if (GrammarFieldTypes.isContainer(type)) {
                follow(reference.get("$ref"), type);
            }
        }
    }

    private void visitObject(SpecNode object, String kind) {
        if (!index.add(kind, object)) {
            return;
        }
        if (object.isReference()) {
            follow(object.get("$ref"), kind);
            if (!kind.equals("PathItem") && !(kind.equals("Schema") && version.hasFullJsonSchema())) {
                return;
            }
        }
        for (String name : grammar.required(kind)) {
            if (!object.has(name)) {
                String message = "This " + OpenApiGrammar.displayName(kind) + " has no \"" + name + "\", which "
                        + grammar + " requires. Add it.";
                findings.add(SpecLintRule.MISSING_FIELD, object, message);
            }
        }
        object.members().forEach(field -> visitField(field, kind));
        if (kind.equals("Discriminator")) {
            object.get("mapping").members().forEach(this::followMapping);
            followMapping(object.get("defaultMapping"));
        }
    }

    private void visitField(SpecNode field, String kind) {
        Map<String, String> known = grammar.fields(kind);
        String type = known.getOrDefault(field.key(), known.get("*"));
        if (field.key().startsWith("x-")) {
            references.recordExtensionReferences(field.value());
        } else if (type == null) {
            violations.reportUnknownField(field, kind);
        } else if (field.key().equals("$dynamicRef") && field.value().isTextual()) {
            follow(field, kind);
        } else if (isComponentSection(field, kind)) {
            for (SpecNode component : field.resolvedOrMissing().members()) {
                index.markNamed(component);
                components.add(new TypedNode(component, GrammarFieldTypes.elementType(type)));
            }
            if (field.isReference()) {
                followMisplaced(field, "any");
                references.follow(field.get("$ref"));
            }
        } else {
            pending.add(new TypedNode(field, type));
        }
    }

    /** Security schemes are applied by name, not by reference. */
    private static boolean isComponentSection(SpecNode field, String kind) {
        return field.value().isObject()
                && (kind.equals("Components")
                        ? !field.key().equals("securitySchemes")
                        : kind.equals("Root") && SWAGGER_SECTIONS.contains(field.key()));
    }

    private void follow(SpecNode reference, String type) {
        // The user cannot fix JSON Schema's own meta-schemas, so they are skipped.
        Optional<SpecNode> target = references.follow(reference);
        if (target.isPresent() && !target.get().document().name().matches("https?://json-schema\\.org/.*")) {
            index.markNamed(target.get());
            pending.add(new TypedNode(target.get(), type));
        }
    }

    private void followMapping(SpecNode entry) {
        if (entry.value().isTextual()) {
            references.followMapping(entry).ifPresent(target -> pending.add(new TypedNode(target, "Schema")));
        }
    }
}
