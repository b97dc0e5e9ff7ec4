package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.SpecLintFindingCollector.quoted;
import static dev.parley.analysis.internal.lint.SpecLintFindingCollector.relativeLocation;

import dev.parley.analysis.internal.lint.SpecLintFindingCollector;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.analysis.internal.lint.grammar.SpecObjectIndex;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.NameSuggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks what a spec refers to by name: operation ids, links and security schemes. */
record NameLintChecks(OpenApiSpec spec, SpecObjectIndex index, SpecLintFindingCollector findings) {

    void check() {
        checkOperationIds();
        checkLinks();
        checkSecurity();
    }

    private void checkOperationIds() {
        Map<String, List<SpecNode>> byId = new LinkedHashMap<>();
        List<SpecNode> operations =
                new ArrayList<>(spec.operations().stream().map(Endpoint::node).toList());
        Set<SpecNode> inPaths = new HashSet<>(operations);
        index.all("Operation").stream()
                .filter(other -> index.isReachable(other) && !inPaths.contains(other))
                .forEach(operations::add);
        for (SpecNode operation : operations) {
            if (!operation.text("operationId").isBlank()) {
                byId.computeIfAbsent(operation.text("operationId"), none -> new ArrayList<>())
                        .add(operation.get("operationId"));
            }
        }
        byId.forEach((id, locations) -> {
            for (SpecNode location : locations.subList(1, locations.size())) {
                String problem =
                        Objects.equals(location.parent(), locations.get(0).parent())
                                ? " serves two paths, which share this operation."
                                : " is also at " + relativeLocation(location, locations.get(0)) + ".";
                findings.add(
                        SpecLintRule.DUPLICATE_OPERATION_ID,
                        location,
                        "The id " + quoted(id) + problem + " Give each operation its own.");
                findings.suppressParserWarning(locations.get(0));
            }
        });
    }

    private void checkLinks() {
        Set<String> ids = new LinkedHashSet<>();
        index.all("Operation").forEach(operation -> ids.add(operation.text("operationId")));
        ids.remove("");
        for (SpecNode link : index.all("Link")) {
            String id = link.text("operationId");
            if (!id.isEmpty() && !ids.contains(id) && index.isReachable(link)) {
                findings.add(
                        SpecLintRule.BROKEN_REFERENCE,
                        link.get("operationId"),
                        "No operation has the id " + quoted(id) + "." + NameSuggestions.hint(id, ids)
                                + " Correct the link.");
            }
        }
    }

    private void checkSecurity() {
        SpecNode root = spec.documents().root();
        SpecNode section = spec.isSwagger()
                ? root.get("securityDefinitions")
                : root.get("components").resolvedOrMissing().get("securitySchemes");
        SpecNode schemes = section.resolvedOrMissing();
        List<String> names = schemes.members().stream().map(SpecNode::key).toList();
        Set<String> applied = new HashSet<>();
        for (SpecNode owner : index.all("Root", "Operation")) {
            for (SpecNode alternative : owner.get("security").items()) {
                for (SpecNode required : alternative.members()) {
                    applied.add(required.key().substring(required.key().lastIndexOf('/') + 1));
                    // In OpenAPI 3.2, a scheme may be named by its URI.
                    boolean isUri = spec.documents().version() == OpenApiVersion.OPENAPI_3_2
                            && required.key().matches(".*[/#].*");
                    if (!schemes.has(required.key()) && !isUri && !alternative.isReference()) {
                        findings.add(
                                SpecLintRule.UNKNOWN_SECURITY_SCHEME,
                                required,
                                "No security scheme is named " + quoted(required.key()) + "."
                                        + NameSuggestions.hint(required.key(), names)
                                        + " Correct the name, or define it under \"" + section.key() + "\".");
                    }
                }
            }
        }
        for (SpecNode scheme : spec.operations().isEmpty() ? List.<SpecNode>of() : schemes.members()) {
            if (!applied.contains(scheme.key().substring(scheme.key().lastIndexOf('/') + 1))) {
                findings.add(
                        SpecLintRule.UNUSED_SECURITY,
                        scheme,
                        "The security scheme " + quoted(scheme.key())
                                + " is never applied. List it under \"security\", at the top or in an operation, or remove it.");
            }
        }
    }
}
