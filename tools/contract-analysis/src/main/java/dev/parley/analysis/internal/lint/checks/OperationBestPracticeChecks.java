package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;

import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reports what a spec and its operations should declare, such as ids, descriptions, examples and error responses. */
final class OperationBestPracticeChecks {
    private final OpenApiSpec spec;
    private final SpecObjectIndex index;
    private final SpecLintFindings findings;
    private final boolean isCtr;
    private final Set<SpecNode> seen = new HashSet<>();
    private final Map<List<Object>, Boolean> containsExample = new HashMap<>();

    OperationBestPracticeChecks(OpenApiSpec spec, SpecObjectIndex index, SpecLintFindings findings) {
        this.spec = spec;
        this.index = index;
        this.findings = findings;
        this.isCtr = spec.documents().ctr().isPresent();
    }

    void check() {
        checkServer();
        for (SpecNode described : index.all("Info", "Parameter")) {
            if (!isDescribed(described) && !isDescribed(described.get("schema").resolvedOrMissing())) {
                String subject = described.has("in") ? "parameter " + quoted(described.text("name")) : "API";
                String message = "The " + subject + " is not described. Add a \"description\""
                        + (isCtr && !described.has("in") ? " under \"metadata\"." : ".");
                findings.add(SpecLintRule.MISSING_DESCRIPTION, described, message);
            }
        }
        for (Endpoint endpoint : spec.operations()) {
            checkMetadata(endpoint);
            SpecLintRunner.ignoringSpecErrors(() -> checkResponses(endpoint));
        }
    }

    private void checkServer() {
        SpecNode root = spec.documents().root();
        Predicate<Endpoint> hasNoServer = endpoint -> spec.isSwagger()
                ? !root.has("host")
                : endpoint.servers().value().isEmpty();
        if (spec.operations().stream().anyMatch(hasNoServer)) {
            String message = "The spec does not say where the API is served. Add "
                    + (spec.isSwagger() ? "a \"host\"." : "\"servers\", with a \"url\".");
            findings.add(SpecLintRule.MISSING_SERVER, root, message);
        }
    }

    private void checkMetadata(Endpoint endpoint) {
        SpecNode node = endpoint.node();
        if (node.text("operationId").isBlank()) {
            String advice = "Add an " + quoted(isCtr ? "operation_id" : "operationId") + ".";
            String message =
                    endpoint + " has no id, so tests and fixtures call it " + quoted(endpoint.id()) + ". " + advice;
            findings.add(SpecLintRule.MISSING_OPERATION_ID, node, message);
        }
        if (!isDescribed(node)) {
            String message = endpoint + " is not described. Add a \"summary\" or a \"description\".";
            findings.add(SpecLintRule.MISSING_DESCRIPTION, node, message);
        }
        if (node.get("tags").value().isEmpty() && !isCtr) {
            String message = endpoint + " has no tag. Add \"tags\", by which documentation groups operations.";
            findings.add(SpecLintRule.MISSING_TAG, node, message);
        }
    }

    private void checkResponses(Endpoint endpoint) {
        if (endpoint.declaredResponses().stream()
                .noneMatch(response -> response.isDefault() || response.status() >= 400)) {
            String message = endpoint
                    + " declares no error, so no consumer can test for one. Add a 4xx, 5xx or default response.";
            findings.add(SpecLintRule.MISSING_ERROR_RESPONSE, endpoint.node().get("responses"), message);
        }
        endpoint.requestBody().ifPresent(body -> checkExample(body.contents(), "The request of " + endpoint));
        endpoint.declaredResponses().stream()
                .filter(response -> !response.isDefault() && response.status() / 100 == 2)
                .findFirst()
                .ifPresent(response -> checkSuccess(endpoint, response));
    }

    private void checkSuccess(Endpoint endpoint, DeclaredResponse response) {
        checkExample(response.contents(), "The " + response.key() + " response of " + endpoint);
        if (MissingPaginationCheck.isMissing(endpoint, response)) {
            String advice = "Add parameters such as \"limit\" and \"cursor\", or bound it with \"maxItems\".";
            String message = endpoint + " returns a list of any length. " + advice;
            findings.add(SpecLintRule.MISSING_PAGING, endpoint.node(), message);
        }
    }

    private void checkExample(List<DeclaredContent> contents, String subject) {
        DeclaredContent body = firstJsonBody(contents).orElse(null);
        if (body != null && seen.add(body.node()) && !hasExample(body.node()) && !containsExample(body.schema(), 3)) {
            String advice = "Add an \"example\" here or to its schema.";
            String message = subject + " has no example, so its data is generated. " + advice;
            findings.add(SpecLintRule.MISSING_EXAMPLE, body.node(), message);
        }
    }

    /** Returns the first JSON body that has a schema. */
    static Optional<DeclaredContent> firstJsonBody(List<DeclaredContent> contents) {
        return contents.stream()
                .filter(content -> content.hasSchema()
                        && (content.mediaType().isJson()
                                || content.mediaType().typeAndSubtype().equals("*/*")))
                .findFirst();
    }

    /** Results are cached, because a densely linked spec has very many paths to one schema. */
    private boolean containsExample(Schema schema, int depth) {
        List<Object> key = List.of(schema, depth);
        Boolean cached = containsExample.putIfAbsent(key, false);
        if (cached != null) {
            return cached;
        }
        Stream<Schema> parts = Stream.of("allOf", "oneOf", "anyOf").flatMap(name -> schema.children(name).stream());
        Stream<Schema> members =
                Stream.concat(schema.child("items").stream(), schema.namedChildren("properties").values().stream());
        boolean found = hasExample(schema.node())
                || parts.anyMatch(part -> containsExample(part, depth))
                || (depth > 0 && members.anyMatch(member -> containsExample(member, depth - 1)));
        containsExample.put(key, found);
        return found;
    }

    private static boolean hasExample(SpecNode node) {
        return node.has("example") || !node.value().path("examples").isEmpty();
    }

    private static boolean isDescribed(SpecNode node) {
        return !node.text("description").isBlank()
                || !node.text("summary").isBlank()
                || node.get("description").isReference();
    }
}
