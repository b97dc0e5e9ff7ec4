package dev.parley.analysis.internal.lint;

import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reports what a spec and its operations should declare but do not, such as ids, descriptions, examples and error
 * responses.
 */
final class OperationAdvice {
    private final OpenApi spec;
    private final Inventory inventory;
    private final Notes notes;
    private final boolean isCtr;
    private final Set<Node> bodiesSeen = new HashSet<>();
    private final Map<List<Object>, Boolean> showsExample = new HashMap<>();

    OperationAdvice(OpenApi spec, Inventory inventory, Notes notes) {
        this.spec = spec;
        this.inventory = inventory;
        this.notes = notes;
        this.isCtr = spec.documents().ctr().isPresent();
    }

    void check() {
        checkServer();
        for (Node described : inventory.all("Info", "Parameter")) {
            if (!isDescribed(described) && !isDescribed(SpecLint.resolved(described.get("schema")))) {
                String what = described.has("in") ? "parameter " + Notes.quoted(described.text("name")) : "API";
                notes.add(
                        LintRule.MISSING_DESCRIPTION,
                        described,
                        "The " + what + " is not described. Add a \"description\""
                                + (isCtr && !described.has("in") ? " under \"metadata\"." : "."));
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
                    endpoint + " has no id, so tests and fixtures call it " + Notes.quoted(endpoint.id()) + ". Add an "
                            + Notes.quoted(isCtr ? "operation_id" : "operationId") + ".");
        }
        if (!isDescribed(node)) {
            notes.add(
                    LintRule.MISSING_DESCRIPTION,
                    node,
                    endpoint + " is not described. Add a \"summary\" or a \"description\".");
        }
        if (node.get("tags").value().isEmpty() && !isCtr) {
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
            if (bodiesSeen.add(content.node()) && !hasExample(content.node()) && !showsExample(content.schema(), 3)) {
                notes.add(
                        LintRule.MISSING_EXAMPLE,
                        content.node(),
                        what + " has no example, so its data is generated. Add an \"example\" here or to its schema.");
            }
        });
    }

    /** Returns the first JSON body that has a schema. */
    static Optional<Content> json(List<Content> contents) {
        return contents.stream()
                .filter(content -> content.hasSchema()
                        && (content.mediaType().isJson()
                                || content.mediaType().essence().equals("*/*")))
                .findFirst();
    }

    /** Results are cached, because a densely linked spec has very many paths to one schema. */
    private boolean showsExample(Schema schema, int depth) {
        List<Object> key = List.of(schema, depth);
        Boolean known = showsExample.putIfAbsent(key, false);
        if (known != null) {
            return known;
        }
        Stream<Schema> parts = Stream.of("allOf", "oneOf", "anyOf").flatMap(name -> schema.children(name).stream());
        Stream<Schema> members =
                Stream.concat(schema.child("items").stream(), schema.named("properties").values().stream());
        boolean shows = hasExample(schema.node())
                || parts.anyMatch(part -> showsExample(part, depth))
                || (depth > 0 && members.anyMatch(member -> showsExample(member, depth - 1)));
        showsExample.put(key, shows);
        return shows;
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
