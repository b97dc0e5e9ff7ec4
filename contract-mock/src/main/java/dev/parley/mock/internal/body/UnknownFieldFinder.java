package dev.parley.mock.internal.body;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.validation.RuleViolation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds misspelled fields in a stub. A schema allows undeclared fields, but a provider need not send them. */
public final class UnknownFieldFinder {
    private final List<RuleViolation> violations = new ArrayList<>();
    private final Schema root;

    private UnknownFieldFinder(Schema root) {
        this.root = root;
    }

    public static List<RuleViolation> find(JsonNode value, Schema schema) {
        UnknownFieldFinder finder = new UnknownFieldFinder(schema);
        // The schema of a stream may describe each of its items.
        boolean isItems = value.isArray() && !schema.shape().mayBe("array");
        for (int i = 0; isItems && i < value.size(); i++) {
            finder.visit(value.get(i), schema.shape(), JsonPath.ROOT.child(i));
        }
        finder.visit(value, schema.shape(), JsonPath.ROOT);
        return finder.violations;
    }

    private void visit(JsonNode value, SchemaShape shape, JsonPath path) {
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            visit(value.get(i), shape.item(i), path.child(i));
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            String name = field.getKey();
            JsonPath member = path.child(name);
            if (shape.isKnownProperty(name)) {
                visit(field.getValue(), shape.property(name), member);
            } else {
                String nearest =
                        NameSuggestions.nearest(name, shape.propertyNames()).orElseThrow();
                String expected = "a field of the spec (the nearest is \"" + nearest + "\")";
                violations.add(RuleViolation.of(
                        "additional-properties", member.toString(), expected, "an unknown one", root.node()));
            }
        }
    }
}
