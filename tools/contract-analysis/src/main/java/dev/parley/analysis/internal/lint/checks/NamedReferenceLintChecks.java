package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;
import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.relativeLocation;

import dev.parley.analysis.internal.lint.SpecLintRule;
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
record NamedReferenceLintChecks(OpenApiSpec spec, SpecObjectIndex index, SpecLintFindings findings) {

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
            String id = operation.text("operationId");
            if (!id.isBlank()) {
                byId.computeIfAbsent(id, none -> new ArrayList<>()).add(operation.get("operationId"));
            }
        }
        byId.forEach((id, locations) -> {
            for (SpecNode location : locations.subList(1, locations.size())) {
                SpecNode first = locations.get(0);
                String problem = Objects.equals(location.parent(), first.parent())
                        ? " serves two paths, which share this operation."
                        : " is also at " + relativeLocation(location, first) + ".";
                String message = "The id " + quoted(id) + problem + " Give each operation its own.";
                findings.add(SpecLintRule.DUPLICATE_OPERATION_ID, location, message);
                findings.suppressParserWarning(first);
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
                String message = "No operation has the id " + quoted(id) + "." + NameSuggestions.hint(id, ids)
                        + " Correct the link.";
                findings.add(SpecLintRule.BROKEN_REFERENCE, link.get("operationId"), message);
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
                    String name = required.key();
                    applied.add(name.substring(name.lastIndexOf('/') + 1));
                    // In OpenAPI 3.2, a scheme may be named by its URI.
                    boolean isUri = root.specVersion() == OpenApiVersion.OPENAPI_3_2 && name.matches(".*[/#].*");
                    if (!schemes.has(name) && !isUri && !alternative.isReference()) {
                        String message =
                                "No security scheme is named " + quoted(name) + "." + NameSuggestions.hint(name, names)
                                        + " Correct the name, or define it under \"" + section.key() + "\".";
                        findings.add(SpecLintRule.UNKNOWN_SECURITY_SCHEME, required, message);
                    }
                }
            }
        }
        for (SpecNode scheme : spec.operations().isEmpty() ? List.<SpecNode>of() : schemes.members()) {
            if (!applied.contains(scheme.key().substring(scheme.key().lastIndexOf('/') + 1))) {
                String message = "The security scheme " + quoted(scheme.key())
                        + " is never applied. List it under \"security\", at the top or in an operation, or remove it.";
                findings.add(SpecLintRule.UNUSED_SECURITY, scheme, message);
            }
        }
    }
}
