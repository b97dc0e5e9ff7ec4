package dev.parley.analysis.internal.lint.checks;

import static dev.parley.internal.schema.MessageDirection.REQUEST;
import static dev.parley.internal.schema.MessageDirection.RESPONSE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.ArrayList;
import java.util.List;

/** Finds every example and default value, and validates it against its schema. */
record ExampleLintChecks(OpenApiSpec spec, SpecObjectIndex index, ExampleValueValidator validator) {
    private static final List<MessageDirection> BOTH_DIRECTIONS = List.of(RESPONSE, REQUEST);

    void check() {
        for (SpecNode schema : index.withReferences("Schema")) {
            if (!schema.isReference() || spec.documents().version().hasFullJsonSchema()) {
                checkSchema(schema);
            }
        }
        if (spec.isSwagger()) {
            index.all("Parameter", "Header", "Items").forEach(this::checkSchema);
            index.all("Response").forEach(this::checkSwaggerResponse);
            return;
        }
        index.all("RequestBody", "Parameter").forEach(owner -> checkContent(owner, REQUEST));
        index.all("Response", "Header").forEach(owner -> checkContent(owner, RESPONSE));
        index.all("Parameter", "Header").forEach(this::checkParameter);
    }

    private void checkSchema(SpecNode schema) {
        validator.check(SpecLintRule.INVALID_DEFAULT, schema.get("default"), schema, BOTH_DIRECTIONS);
        List<SpecNode> examples = schema.get("examples").items();
        examples.add(schema.get("example"));
        examples.forEach(example -> validator.check(SpecLintRule.INVALID_EXAMPLE, example, schema, BOTH_DIRECTIONS));
    }

    private void checkSwaggerResponse(SpecNode response) {
        for (SpecNode example : response.get("examples").members()) {
            checkBody(example, MediaType.parse(example.key()), response.get("schema"), RESPONSE);
        }
    }

    private void checkContent(SpecNode owner, MessageDirection direction) {
        for (SpecNode entry : owner.get("content").resolvedOrMissing().members()) {
            SpecNode media = entry.resolvedOrMissing();
            for (SpecNode example : examples(media)) {
                checkBody(example, MediaType.parse(entry.key()), media.get("schema"), direction);
            }
        }
    }

    /** Outside JSON, an example may be the raw body text, or XML in a form that its schema does not describe. */
    private void checkBody(SpecNode example, MediaType type, SpecNode schema, MessageDirection direction) {
        boolean isData = !example.value().isTextual() && (type.isForm() || type.isMultipart() || type.isRange());
        if (type.isJson() || isData) {
            validator.check(SpecLintRule.INVALID_EXAMPLE, example, schema, List.of(direction));
        }
    }

    /** A parameter is sent as text, where 5 and "5" are the same. An example may also show it in serialized form. */
    private void checkParameter(SpecNode parameter) {
        SpecNode schema = parameter.get("schema");
        SpecLintRunner.ignoringSpecErrors(() -> {
            SchemaShape shape = spec.schemas().at(schema, REQUEST).shape();
            for (SpecNode example : examples(parameter)) {
                if (example.value().isContainerNode()) {
                    validator.check(SpecLintRule.INVALID_EXAMPLE, example, schema, BOTH_DIRECTIONS);
                } else if (!shape.mayBe("array") && !shape.mayBe("object")) {
                    checkScalar(example, schema, shape);
                }
            }
        });
    }

    private void checkScalar(SpecNode example, SpecNode schema, SchemaShape shape) {
        String text = Json.text(example.value());
        JsonNode converted = example.value();
        if (!converted.isTextual()) {
            converted = TextNode.valueOf(text);
        } else if (text.matches("true|false|-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?")) {
            converted = Json.parse(text);
        }
        if (!validator.isValid(shape, converted)) {
            validator.check(SpecLintRule.INVALID_EXAMPLE, example, schema, BOTH_DIRECTIONS);
        }
    }

    private static List<SpecNode> examples(SpecNode owner) {
        List<SpecNode> examples = new ArrayList<>(List.of(owner.get("example")));
        for (SpecNode entry : owner.get("examples").members()) {
            SpecNode example = entry.resolvedOrMissing();
            examples.add(example.get(example.has("dataValue") ? "dataValue" : "value"));
        }
        examples.removeIf(example -> !example.exists());
        return examples;
    }
}
