package dev.parley.provider.internal.generated.cases;

import static dev.parley.provider.internal.generated.cases.ValueMutation.coercible;
import static dev.parley.provider.internal.generated.cases.ValueMutation.invalid;
import static dev.parley.provider.internal.generated.cases.ValueMutation.namedInSpec;
import static dev.parley.provider.internal.generated.cases.ValueMutation.strings;
import static dev.parley.provider.internal.generated.cases.ValueMutation.valid;
import static dev.parley.provider.internal.generated.cases.ValueMutation.values;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.validation.ViolationCodes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Creates the mutations for one location: those that apply to any value, and those for its type. */
public final class ValueMutationFactory {
    private ValueMutationFactory() {}

    public static List<ValueMutation> forLocation(RequestValueLocation location, JsonNode value, long seed) {
        List<ValueMutation> mutations = new ArrayList<>();
        JsonPath path = location.path();
        if (path.length() <= 1) {
            mutations.add(valid("set", values(value)));
        }
        if (!location.isInPathParameter() && (path.isRoot() || path.last() instanceof String)) {
            String rootCode = location.body() == null ? ViolationCodes.MISSING_PARAMETER : ViolationCodes.MISSING_BODY;
            String code = path.isRoot() ? rootCode : "required";
            mutations.add(invalid("left out", code, values(MissingNode.getInstance())));
        }
        if (location.shape().isBinary()) {
            return mutations;
        }
        if (location.parameter() != null && path.isRoot()) {
            Map<String, JsonNode> examples = location.parameter().examples();
            examples.forEach((name, each) -> mutations.add(valid(("as its example " + name).strip(), values(each))));
        }
        addEnumMutations(location, value, mutations);
        addTypeMutations(location, value, mutations);
        for (Schema schema : location.shape().schemas()) {
            addBranchMutations(location, schema, seed, mutations);
            if (value.isNumber()) {
                NumberMutations.add(schema, location.shape(), value.decimalValue(), mutations);
            } else if (value.isTextual()) {
                new StringMutations(location, schema, value.textValue(), seed).addTo(mutations);
            } else if (value.isContainerNode()) {
                ArrayAndObjectMutations.add(location, schema, value, seed, mutations);
            }
        }
        return mutations;
    }

    /** Generates a value for a location. The list is empty if no value conforms to the schemas. */
    static List<JsonNode> generateValue(RequestValueLocation location, List<Schema> all, GenerationMode mode) {
        try {
            SchemaValueGenerator json = SchemaValueGenerator.of(mode);
            return List.of((location.isInJsonBody() ? json : json.asText()).generate(all, List.of(), location.name()));
        } catch (ParleyException unsatisfiable) {
            return List.of();
        }
    }

    private static void addEnumMutations(RequestValueLocation location, JsonNode value, List<ValueMutation> mutations) {
        List<JsonNode> allowed =
                location.shape().allowedValues().stream().distinct().toList();
        allowed.stream()
                .filter(each -> location.isInJsonBody() || !each.isNull())
                .forEach(each -> mutations.add(namedInSpec("as " + Json.abbreviate(each), values(each))));
        JsonNode opposite = BooleanNode.valueOf(!value.booleanValue());
        if (value.isBoolean()) {
            mutations.add(valid("as " + opposite.asText(), values(opposite)));
        }
        if (allowed.isEmpty()) {
            return;
        }
        List<JsonNode> others = new ArrayList<>();
        if (value.isTextual()) {
            others.add(TextNode.valueOf("unlisted"));
            others.add(TextNode.valueOf("Z".repeat(Math.max(1, value.textValue().length()))));
        } else if (value.isBoolean()) {
            others.add(opposite);
        }
        allowed.stream()
                .filter(JsonNode::isNumber)
                .map(JsonNode::decimalValue)
                .max(Comparator.naturalOrder())
                .ifPresent(max -> others.add(Json.number(max.add(BigDecimal.ONE))));
        mutations.add(invalid(
                "outside its enum", location.shape().keyword("enum").isMissingNode() ? "const" : "enum", () -> others));
    }

    private static void addTypeMutations(RequestValueLocation location, JsonNode value, List<ValueMutation> mutations) {
        JsonNode letters = TextNode.valueOf("abc");
        if (!location.isInJsonBody()) {
            if (value.isNumber() || value.isBoolean()) {
                mutations.add(invalid("of a wrong type", "type", values(letters)));
            }
            return;
        }
        JsonNode object = Json.object().put("a", 1);
        JsonNode array = Json.array().add(1).add(2);
        Supplier<List<JsonNode>> forOthers =
                value.isTextual() || value.isArray() ? values(object) : values(letters, object);
        mutations.add(
                invalid("of a wrong type", "type", value.isObject() ? values(array, BooleanNode.TRUE) : forOthers));
        mutations.add(valid("as null", values(NullNode.instance)));
        mutations.add(coercible("as null", "type", values(NullNode.instance)));
        if (value.isTextual()) {
            mutations.add(coercible("as a number", "type", values(IntNode.valueOf(12345))));
        } else if (value.isNumber() || value.isBoolean()) {
            mutations.add(coercible("in quotes", "type", strings(Json.text(value))));
        }
    }

    private static void addBranchMutations(
            RequestValueLocation location, Schema schema, long seed, List<ValueMutation> mutations) {
        for (String keyword : SchemaKeywords.CHOICES) {
            List<Schema> branches = schema.children(keyword);
            for (int i = 0; i < branches.size(); i++) {
                List<Schema> both = List.of(schema, branches.get(i));
                GenerationMode mode = new GenerationMode(seed, false, false);
                mutations.add(valid(
                        "as branch " + (i + 1) + " of its " + keyword, () -> generateValue(location, both, mode)));
            }
        }
    }
}
