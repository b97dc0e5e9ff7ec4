package dev.parley.internal.generation.value;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.DeclaredContent;
import java.util.ArrayList;
import java.util.List;

/** Finds the examples in a spec. */
public final class SpecExamples {
    /** An example, with the node to report if it is invalid. */
    public record Example(JsonNode value, SpecNode node) {}

    private SpecExamples() {}

    static List<JsonNode> of(MergedConstraints constraints) {
        List<JsonNode> values = new ArrayList<>();
        for (Schema part : constraints.list()) {
            declaredIn(part).forEach(example -> values.add(example.value()));
        }
        return values;
    }

    /** Returns the media type's examples, then those of its schema or of the schema that it refers to. */
    public static List<Example> of(DeclaredContent content) {
        List<Example> examples = new ArrayList<>();
        content.examples().keySet().forEach(name -> examples.add(named(content, name)));
        for (Schema part : content.schema().flattenAllOf()) {
            examples.addAll(declaredIn(part));
            // The example of one member of an allOf shows only a part of the value.
            if (part.children("allOf").size() != 1
                    || !part.namedChildren("properties").isEmpty()) {
                break;
            }
        }
        return examples;
    }

    public static Example named(DeclaredContent content, String name) {
        SpecNode node = content.node();
        boolean isSingle = name.isEmpty() && node.has("example");
        SpecNode exampleNode =
                isSingle ? node.get("example") : node.get("examples").get(name);
        return new Example(requireNonNull(content.examples().get(name)), exampleNode);
    }

    private static List<Example> declaredIn(Schema schema) {
        List<Example> examples = new ArrayList<>(0);
        if (schema.keywords().has("example")) {
            examples.add(
                    new Example(schema.keywords().get("example"), schema.node().get("example")));
        }
        if (schema.keywords().has("examples")) {
            schema.node().get("examples").items().forEach(item -> examples.add(new Example(item.value(), item)));
        }
        return examples;
    }
}
