package dev.parley.analysis.internal.lint;

import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Points out what a spec and its operations leave unsaid. */
final class OperationAdvice {
    private final OpenApi spec;
    private final Inventory inventory;
    private final Notes notes;
    private final Set<Node> bodiesSeen = new HashSet<>();

    OperationAdvice(OpenApi spec, Inventory inventory, Notes notes) {
        this.spec = spec;
        this.inventory = inventory;
        this.notes = notes;
    }

    void check() {
        checkServer();
        for (Node described : inventory.all("Info", "Parameter")) {
            if (!isDescribed(described) && !isDescribed(SpecLint.resolved(described.get("schema")))) {
                String what = described.has("in") ? "parameter " + Notes.quoted(described.text("name")) : "API";
                notes.add(
                        LintRule.MISSING_DESCRIPTION,
                        described,
                        "The " + what + " is not described. Add a \"description\".");
            }
        }
        for (Endpoint endpoint : spec.operations()) {
            checkLabels(endpoint);
            SpecLint.pastFlaws(() -> checkAnswers(endpoint));
        }
    }

    private void checkServer() {
        Node root = spec.documents().root();
        boolean lacksOne = spec.operations().stream()
                .anyMatch(endpoint -> spec.isSwagger()
                        ? !root.has("host")
                        : endpoint.servers().value().isEmpty());
        if (lacksOne) {
            notes.add(
                    LintRule.MISSING_SERVER,
                    root,
                    "The spec does not say where the API is served. Add "
                            + (spec.isSwagger() ? "a \"host\"." : "\"servers\", with a \"url\"."));
        }
    }

    private void checkLabels(Endpoint endpoint) {
        Node node = endpoint.node();
        if (node.text("operationId").isBlank()) {
            notes.add(
                    LintRule.MISSING_OPERATION_ID,
                    node,
                    endpoint + " has no id, so tests and fixtures call it " + Notes.quoted(endpoint.id())
                            + ". Add an \"operationId\".");
        }
        if (!isDescribed(node)) {
            notes.add(
                    LintRule.MISSING_DESCRIPTION,
                    node,
                    endpoint + " is not described. Add a \"summary\" or a \"description\".");
        }
        if (node.get("tags").value().isEmpty()) {
            notes.add(
                    LintRule.MISSING_TAG,
                    node,
                    endpoint + " has no tag. Add \"tags\", by which documentation groups operations.");
        }
    }

    private void checkAnswers(Endpoint endpoint) {
        if (endpoint.answers().stream().noneMatch(answer -> answer.isDefault() || answer.status() >= 400)) {
            notes.add(
                    LintRule.MISSING_ERROR_RESPONSE,
                    endpoint.node().get("responses"),
                    endpoint
                            + " declares no error, so no consumer can test for one. Add a 4xx, 5xx or default response.");
        }
        endpoint.requestBody().ifPresent(body -> checkExample(body.contents(), "The request of " + endpoint));
        endpoint.answers().stream()
                .filter(answer -> !answer.isDefault() && answer.status() / 100 == 2)
                .findFirst()
                .ifPresent(answer -> {
                    checkExample(answer.contents(), "The " + answer.key() + " response of " + endpoint);
                    if (Paging.isMissing(endpoint, answer)) {
                        notes.add(
                                LintRule.MISSING_PAGING,
                                endpoint.node(),
                                endpoint
                                        + " returns a list of any length. Add parameters such as \"limit\" and \"cursor\", or bound it with \"maxItems\".");
                    }
                });
    }

    private void checkExample(List<Content> contents, String what) {
        json(contents).ifPresent(content -> {
            if (bodiesSeen.add(content.node())
                    && !hasExample(content.node())
                    && !showsExample(content.schema().shape(), 3)) {
                notes.add(
                        LintRule.MISSING_EXAMPLE,
                        content.node(),
                        what + " has no example, so its data is made up. Add an \"example\" here or to its schema.");
            }
        });
    }

    /** The first JSON body that has a schema. */
    static Optional<Content> json(List<Content> contents) {
        return contents.stream()
                .filter(content -> content.hasSchema()
                        && (content.mediaType().isJson()
                                || content.mediaType().essence().equals("*/*")))
                .findFirst();
    }

    private static boolean showsExample(Shape shape, int depth) {
        if (shape.schemas().stream().anyMatch(schema -> hasExample(schema.node()))) {
            return true;
        }
        return depth > 0
                && ((shape.mayBe("array") && showsExample(shape.item(0), depth - 1))
                        || shape.propertyNames().stream()
                                .anyMatch(name -> showsExample(shape.property(name), depth - 1)));
    }

    private static boolean hasExample(Node node) {
        return node.has("example") || !node.value().path("examples").isEmpty();
    }

    private static boolean isDescribed(Node node) {
        return !node.text("description").isBlank()
                || !node.text("summary").isBlank()
                || node.get("description").isReference();
    }
}
