package dev.parley.analysis.internal.lint;

import dev.parley.internal.document.Node;
import dev.parley.internal.document.Version;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Nearest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks what a spec refers to by name: operation ids, links and security schemes. */
final class NameRules {
    private final OpenApi spec;
    private final Node root;
    private final Inventory inventory;
    private final Notes notes;

    NameRules(OpenApi spec, Inventory inventory, Notes notes) {
        this.spec = spec;
        this.root = spec.documents().root();
        this.inventory = inventory;
        this.notes = notes;
    }

    void check() {
        checkOperationIds();
        checkLinks();
        checkSecurity();
    }

    private void checkOperationIds() {
        Map<String, List<Node>> byId = new LinkedHashMap<>();
        List<Node> operations =
                new ArrayList<>(spec.operations().stream().map(Endpoint::node).toList());
        Set<Node> inPaths = new HashSet<>(operations);
        inventory.all("Operation").stream()
                .filter(other -> inventory.isReached(other) && !inPaths.contains(other))
                .forEach(operations::add);
        for (Node operation : operations) {
            if (!operation.text("operationId").isBlank()) {
                byId.computeIfAbsent(operation.text("operationId"), none -> new ArrayList<>())
                        .add(operation.get("operationId"));
            }
        }
        byId.forEach((id, places) -> {
            for (Node place : places.subList(1, places.size())) {
                boolean isShared = Objects.equals(place.parent(), places.get(0).parent());
                notes.add(
                        LintRule.DUPLICATE_OPERATION_ID,
                        place,
                        "The id " + Notes.quoted(id)
                                + (isShared
                                        ? " serves two paths, which share this operation."
                                        : " is also at " + Notes.seenFrom(place, places.get(0)) + ".")
                                + " Give each operation its own.");
                notes.cover(places.get(0));
            }
        });
    }

    private void checkLinks() {
        Set<String> ids = new LinkedHashSet<>();
        inventory.all("Operation").forEach(operation -> ids.add(operation.text("operationId")));
        ids.remove("");
        for (Node link : inventory.all("Link")) {
            String id = link.text("operationId");
            if (!id.isEmpty() && !ids.contains(id) && inventory.isReached(link)) {
                notes.add(
                        LintRule.BROKEN_REFERENCE,
                        link.get("operationId"),
                        "No operation has the id " + Notes.quoted(id) + "." + Nearest.hint(id, ids)
                                + " Correct the link.");
            }
        }
    }

    private void checkSecurity() {
        Node section = spec.isSwagger()
                ? root.get("securityDefinitions")
                : SpecLint.resolved(root.get("components")).get("securitySchemes");
        Node schemes = SpecLint.resolved(section);
        List<String> names = schemes.members().stream().map(Node::key).toList();
        Set<String> applied = new HashSet<>();
        for (Node owner : inventory.all("Root", "Operation")) {
            for (Node way : owner.get("security").items()) {
                for (Node required : way.members()) {
                    applied.add(required.key().substring(required.key().lastIndexOf('/') + 1));
                    // In OpenAPI 3.2, a scheme may be named by its URI.
                    boolean isUri = spec.documents().version() == Version.OPENAPI_3_2
                            && required.key().matches(".*[/#].*");
                    if (!schemes.has(required.key()) && !isUri && !way.isReference()) {
                        notes.add(
                                LintRule.UNKNOWN_SECURITY_SCHEME,
                                required,
                                "No security scheme is named " + Notes.quoted(required.key()) + "."
                                        + Nearest.hint(required.key(), names)
                                        + " Correct the name, or define it under \"" + section.key() + "\".");
                    }
                }
            }
        }
        for (Node scheme : spec.operations().isEmpty() ? List.<Node>of() : schemes.members()) {
            if (!applied.contains(scheme.key().substring(scheme.key().lastIndexOf('/') + 1))) {
                notes.add(
                        LintRule.UNUSED_SECURITY,
                        scheme,
                        "The security scheme " + Notes.quoted(scheme.key())
                                + " is never applied. List it under \"security\", at the top or in an operation, or remove it.");
            }
        }
    }
}
