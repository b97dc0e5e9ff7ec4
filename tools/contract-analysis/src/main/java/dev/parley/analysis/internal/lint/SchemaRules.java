package dev.parley.analysis.internal.lint;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Limits;
import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.OpenApi;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds schemas that cannot work as written. */
final class SchemaRules {
    private static final List<String> NEED_BRANCHES = List.of("allOf", "oneOf", "anyOf");
    private static final Set<String> ANNOTATIONS =
            Set.of("$ref", "description", "title", "summary", "example", "xml", "externalDocs", "deprecated");

    private final OpenApi spec;
    private final Inventory inventory;
    private final Notes notes;
    private final Contradictions contradictions = new Contradictions();
    private final Set<Schema> loopFree = new HashSet<>();

    SchemaRules(OpenApi spec, Inventory inventory, Notes notes) {
        this.spec = spec;
        this.inventory = inventory;
        this.notes = notes;
    }

    void check() {
        List<Node> nodes = new ArrayList<>(inventory.withReferences("Schema"));
        if (spec.isSwagger()) {
            nodes.addAll(inventory.all("Parameter", "Header", "Items"));
        }
        for (Node node : nodes) {
            checkForm(node);
            if (!node.isReference()
                    || (node.value().size() > 1 && spec.documents().version().hasFullJsonSchema())) {
                SpecLint.pastFlaws(() -> checkMeaning(node));
            }
        }
    }

    private void checkForm(Node node) {
        if (node.isReference() && !spec.documents().version().hasFullJsonSchema()) {
            checkBesideReference(node);
            return;
        }
        for (String keyword : NEED_BRANCHES) {
            if (node.value().path(keyword).isArray()
                    && node.value().path(keyword).isEmpty()) {
                notes.add(
                        LintRule.INVALID_VALUE,
                        node.get(keyword),
                        "\"" + keyword + "\" is empty. Give it a schema, or remove it.");
            }
        }
        JsonNode step = node.value().path("multipleOf");
        if (step.isNumber() && step.decimalValue().signum() <= 0) {
            notes.add(
                    LintRule.INVALID_VALUE,
                    node.get("multipleOf"),
                    "\"multipleOf\" must be above 0. Correct it, or remove it.");
        }
    }

    private void checkBesideReference(Node node) {
        Node target = SpecLint.resolved(node);
        for (Node keyword : node.members()) {
            if (!ANNOTATIONS.contains(keyword.key())
                    && !keyword.key().startsWith("x-")
                    && !keyword.value().equals(target.value().path(keyword.key()))) {
                notes.add(
                        LintRule.IGNORED_KEYWORD,
                        keyword,
                        Notes.quoted(keyword.key())
                                + " has no effect beside a $ref before OpenAPI 3.1. Put the $ref in an allOf.");
                return;
            }
        }
    }

    private void checkMeaning(Node node) {
        Schema schema = spec.schemas().at(node, Direction.RESPONSE);
        // Reading the keywords triggers a warning for an unusable pattern.
        schema.keywords();
        schema.named("patternProperties");
        findLoop(schema, new LinkedHashSet<>());
        // A read-only property is not required in a request, so a schema may be satisfiable in only one direction.
        Optional<Contradictions.Proof> proof =
                contradictions.of(schema).filter(found -> found.origin().equals(node));
        if (proof.isPresent()
                && contradictions.of(spec.schemas().at(node, Direction.REQUEST)).isPresent()
                && !isMeantToRefuse(node)) {
            notes.add(
                    LintRule.UNSATISFIABLE_SCHEMA,
                    node,
                    "No value matches this schema: " + proof.get().reason()
                            + (node.text("type").equals("array") && node.has("enum")
                                    ? ". Move \"enum\" under \"items\"."
                                    : ". Drop or loosen one of these constraints."));
        }
    }

    private static boolean isMeantToRefuse(Node node) {
        return node.key().equals("not") && !SpecLint.parentKey(node).equals("properties");
    }

    private void findLoop(Schema schema, Set<Schema> path) {
        if (loopFree.contains(schema) || path.size() > Limits.DEPTH) {
            return;
        }
        if (!path.add(schema)) {
            path.forEach(step -> notes.cover(step.node()));
            // A loop that consists only of references is reported as a broken reference.
            if (path.stream()
                    .dropWhile(step -> !step.equals(schema))
                    .anyMatch(step -> !step.node().isReference())) {
                notes.add(
                        LintRule.SCHEMA_LOOP,
                        schema.node(),
                        "This schema includes itself without passing through a property or an item, so checking a value never ends. Break the loop.");
            }
            return;
        }
        for (String keyword : NEED_BRANCHES) {
            schema.children(keyword).forEach(next -> findLoop(next, path));
        }
        for (String keyword : List.of("not", "if", "then", "else")) {
            schema.child(keyword).ifPresent(next -> findLoop(next, path));
        }
        path.remove(schema);
        loopFree.add(schema);
    }
}
