package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.analysis.internal.lint.checks.UnsatisfiableSchemaCheck.Contradiction;
import dev.parley.internal.InputLimits;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds schemas that cannot work as written. */
final class SchemaLintChecks {
    private static final Set<String> HARMLESS_BESIDE_REFERENCE =
            Set.of("$ref", "description", "title", "summary", "example", "xml", "externalDocs", "deprecated");

    private final OpenApiSpec spec;
    private final SpecObjectIndex index;
    private final SpecLintFindings findings;
    private final UnsatisfiableSchemaCheck satisfiability = new UnsatisfiableSchemaCheck();
    private final Set<Schema> loopFree = new HashSet<>();

    SchemaLintChecks(OpenApiSpec spec, SpecObjectIndex index, SpecLintFindings findings) {
        this.spec = spec;
        this.index = index;
        this.findings = findings;
    }

    void check() {
        List<SpecNode> nodes = new ArrayList<>(index.withReferences("Schema"));
        if (spec.isSwagger()) {
            nodes.addAll(index.all("Parameter", "Header", "Items"));
        }
        for (SpecNode node : nodes) {
            checkSyntax(node);
            if (!node.isReference()
                    || (node.value().size() > 1 && spec.documents().version().hasFullJsonSchema())) {
                SpecLintRunner.ignoringSpecErrors(() -> checkSemantics(node));
            }
        }
    }

    private void checkSyntax(SpecNode node) {
        if (node.isReference() && !spec.documents().version().hasFullJsonSchema()) {
            checkReferenceSiblings(node);
            return;
        }
        for (String keyword : SchemaKeywords.COMPOSITIONS) {
            JsonNode members = node.value().path(keyword);
            if (members.isArray() && members.isEmpty()) {
                String message = "\"" + keyword + "\" is empty. Give it a schema, or remove it.";
                findings.add(SpecLintRule.INVALID_VALUE, node.get(keyword), message);
            }
        }
        JsonNode step = node.value().path("multipleOf");
        if (step.isNumber() && step.decimalValue().signum() <= 0) {
            String message = "\"multipleOf\" must be above 0. Correct it, or remove it.";
            findings.add(SpecLintRule.INVALID_VALUE, node.get("multipleOf"), message);
        }
    }

    private void checkReferenceSiblings(SpecNode node) {
        SpecNode target = node.resolvedOrMissing();
        for (SpecNode keyword : node.members()) {
            if (!HARMLESS_BESIDE_REFERENCE.contains(keyword.key())
                    && !keyword.key().startsWith("x-")
                    && !keyword.value().equals(target.value().path(keyword.key()))) {
                String message = quoted(keyword.key())
                        + " has no effect beside a $ref before OpenAPI 3.1. Put the $ref in an allOf.";
                findings.add(SpecLintRule.IGNORED_KEYWORD, keyword, message);
                return;
            }
        }
    }

    private void checkSemantics(SpecNode node) {
        Schema schema = spec.schemas().at(node, MessageDirection.RESPONSE);
        // Reading the keywords triggers a warning for an unusable pattern.
        schema.keywords();
        schema.namedChildren("patternProperties");
        findLoop(schema, new LinkedHashSet<>());
        // A read-only property is not required in a request, so a schema may be satisfiable in only one direction.
        Optional<Contradiction> own = satisfiability.find(schema).filter(found -> node.equals(found.origin()));
        if (own.isPresent() && isUnsatisfiableInRequest(node) && !isNegated(node)) {
            boolean isEnumOfArray = node.text("type").equals("array") && node.has("enum");
            String advice =
                    isEnumOfArray ? "Move \"enum\" under \"items\"." : "Drop or loosen one of these constraints.";
            String message = "No value matches this schema: " + own.get().reason() + ". " + advice;
            findings.add(SpecLintRule.UNSATISFIABLE_SCHEMA, node, message);
        }
    }

    private boolean isUnsatisfiableInRequest(SpecNode node) {
        return satisfiability
                .find(spec.schemas().at(node, MessageDirection.REQUEST))
                .isPresent();
    }

    private static boolean isNegated(SpecNode node) {
        return node.key().equals("not") && !node.parentKey().equals("properties");
    }

    private void findLoop(Schema schema, Set<Schema> path) {
        if (loopFree.contains(schema) || path.size() > InputLimits.DEPTH) {
            return;
        }
        if (!path.add(schema)) {
            path.forEach(step -> findings.suppressParserWarning(step.node()));
            // A loop that consists only of references is reported as a broken reference.
            if (path.stream()
                    .dropWhile(step -> !step.equals(schema))
                    .anyMatch(step -> !step.node().isReference())) {
                String message =
                        "This schema includes itself without passing through a property or an item, so checking a value never ends. Break the loop.";
                findings.add(SpecLintRule.SCHEMA_LOOP, schema.node(), message);
            }
            return;
        }
        for (String keyword : SchemaKeywords.SAME_VALUE) {
            // A dependent schema applies only if a property is present, so its loop may never be entered.
            if (!keyword.equals("dependentSchemas")) {
                schema.subschemas(keyword).forEach(next -> findLoop(next, path));
            }
        }
        path.remove(schema);
        loopFree.add(schema);
    }
}
