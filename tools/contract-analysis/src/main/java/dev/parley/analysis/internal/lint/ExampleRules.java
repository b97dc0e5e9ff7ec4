package dev.parley.analysis.internal.lint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.wire.MediaType;
import java.util.ArrayList;
import java.util.List;

/** Finds every example and default value, and validates it against its schema. */
final class ExampleRules {
    private static final List<Direction> EITHER_WAY = List.of(Direction.RESPONSE, Direction.REQUEST);

    private final OpenApi spec;
    private final Inventory inventory;
    private final Fitting fitting;

    ExampleRules(OpenApi spec, Inventory inventory, Notes notes) {
        this.spec = spec;
        this.inventory = inventory;
        this.fitting = new Fitting(spec.schemas(), notes);
    }

    void check() {
        for (Node schema : inventory.withReferences("Schema")) {
            if (!schema.isReference() || spec.documents().version().hasFullJsonSchema()) {
                checkSchema(schema);
            }
        }
        if (spec.isSwagger()) {
            inventory.all("Parameter", "Header", "Items").forEach(this::checkSchema);
            inventory.all("Response").forEach(this::checkSwaggerResponse);
            return;
        }
        inventory.all("RequestBody", "Parameter").forEach(owner -> checkContent(owner, Direction.REQUEST));
        inventory.all("Response", "Header").forEach(owner -> checkContent(owner, Direction.RESPONSE));
        inventory.all("Parameter", "Header").forEach(this::checkParameter);
    }

    private void checkSchema(Node schema) {
        fitting.check(LintRule.INVALID_DEFAULT, schema.get("default"), schema, EITHER_WAY);
        List<Node> examples = schema.get("examples").items();
        examples.add(schema.get("example"));
        examples.forEach(example -> fitting.check(LintRule.INVALID_EXAMPLE, example, schema, EITHER_WAY));
    }

    private void checkSwaggerResponse(Node response) {
        for (Node example : response.get("examples").members()) {
            checkBody(example, MediaType.parse(example.key()), response.get("schema"), Direction.RESPONSE);
        }
    }

    private void checkContent(Node owner, Direction direction) {
        for (Node entry : SpecLint.resolved(owner.get("content")).members()) {
            Node media = SpecLint.resolved(entry);
            examples(media)
                    .forEach(example ->
                            checkBody(example, MediaType.parse(entry.key()), media.get("schema"), direction));
        }
    }

    /**
     * For a media type other than JSON, an example may be the raw body text, or XML in a form that its schema does not
     * describe.
     */
    private void checkBody(Node example, MediaType type, Node schema, Direction direction) {
        boolean isData = !example.value().isTextual() && (type.isForm() || type.isMultipart() || type.isRange());
        if (type.isJson() || isData) {
            fitting.check(LintRule.INVALID_EXAMPLE, example, schema, List.of(direction));
        }
    }

    /** A parameter is sent as text, where 5 and "5" are the same. An example may also show it in serialized form. */
    private void checkParameter(Node parameter) {
        Node schema = parameter.get("schema");
        SpecLint.pastFlaws(() -> {
            Shape shape = spec.schemas().at(schema, Direction.REQUEST).shape();
            for (Node example : examples(parameter)) {
                if (example.value().isContainerNode()) {
                    fitting.check(LintRule.INVALID_EXAMPLE, example, schema, EITHER_WAY);
                } else if (!shape.mayBe("array") && !shape.mayBe("object")) {
                    checkScalar(example, schema, shape);
                }
            }
        });
    }

    private void checkScalar(Node example, Node schema, Shape shape) {
        String text = Json.text(example.value());
        JsonNode respelled = example.value();
        if (!respelled.isTextual()) {
            respelled = TextNode.valueOf(text);
        } else if (text.matches("true|false|-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?")) {
            respelled = Json.parse(text);
        }
        if (!fitting.admits(shape, respelled)) {
            fitting.check(LintRule.INVALID_EXAMPLE, example, schema, EITHER_WAY);
        }
    }

    private static List<Node> examples(Node owner) {
        List<Node> examples = new ArrayList<>(List.of(owner.get("example")));
        for (Node entry : owner.get("examples").members()) {
            Node example = SpecLint.resolved(entry);
            examples.add(example.get(example.has("dataValue") ? "dataValue" : "value"));
        }
        examples.removeIf(example -> !example.exists());
        return examples;
    }
}
