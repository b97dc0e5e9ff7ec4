package dev.parley.internal.generation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Content;
import java.util.ArrayList;
import java.util.List;

/** Finds the examples in a spec. */
final class Examples {
    /** An example, with the node to report if it is invalid. */
    record Example(JsonNode value, Node place) {}

    private Examples() {}

    static List<JsonNode> of(Demand demand) {
        List<JsonNode> values = new ArrayList<>();
        for (Schema part : demand.parts) {
            for (Example example : ownOf(part)) {
                values.add(example.value());
            }
        }
        return values;
    }

    /** Returns the media type's examples, then those of its schema or of the schema that it refers to. */
    static List<Example> of(Content content) {
        List<Example> examples = new ArrayList<>();
        content.examples().keySet().forEach(name -> examples.add(named(content, name)));
        for (Schema part : content.schema().conjuncts()) {
            examples.addAll(ownOf(part));
            // The example of one member of an allOf shows only a part of the value.
            if (part.children("allOf").size() != 1 || !part.named("properties").isEmpty()) {
                break;
            }
        }
        return examples;
    }

    static Example named(Content content, String name) {
        Node node = content.node();
        Node place = name.isEmpty() && node.has("example")
                ? node.get("example")
                : node.get("examples").get(name);
        return new Example(requireNonNull(content.examples().get(name)), place);
    }

    private static List<Example> ownOf(Schema schema) {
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
