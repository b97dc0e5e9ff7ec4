package dev.parley.provider.internal.generated.cases;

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
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.validation.ViolationCodes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Creates the mutations for one location: those that apply to any value, and those for its type. */
public final class ValueMutationFactory {
    private ValueMutationFactory() {}

    public static List<ValueMutation> forLocation(RequestValueLocation location, JsonNode value, long seed) {
        List<ValueMutation> mutations = new ArrayList<>();
        if (location.path().size() <= 1) {
            mutations.add(ValueMutation.valid("set", ValueMutation.values(value)));
        }
        if (!location.isInPathParameter()
                && (location.path().isEmpty()
                        || location.path().get(location.path().size() - 1) instanceof String)) {
            String code = !location.path().isEmpty()
                    ? "required"
                    : location.body() == null ? ViolationCodes.MISSING_PARAMETER : ViolationCodes.MISSING_BODY;
            mutations.add(ValueMutation.invalid("left out", code, ValueMutation.values(MissingNode.getInstance())));
        }
        if (location.shape().isBinary()) {
            return mutations;
        }
        if (location.parameter() != null && location.path().isEmpty()) {
            location.parameter()
                    .examples()
                    .forEach((name, example) -> mutations.add(
                            ValueMutation.valid(("as its example " + name).strip(), ValueMutation.values(example))));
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
            SchemaValueGenerator valueGenerator = location.isInJsonBody()
                    ? SchemaValueGenerator.of(mode)
                    : SchemaValueGenerator.of(mode).asText();
            return List.of(valueGenerator.generate(all, List.of(), location.name()));
        } catch (ParleyException unsatisfiable) {
            return List.of();
        }
    }

    private static void addEnumMutations(RequestValueLocation location, JsonNode value, List<ValueMutation> mutations) {
        List<JsonNode> allowed =
                location.shape().allowedValues().stream().distinct().toList();
        allowed.stream()
                .filter(each -> location.isInJsonBody() || !each.isNull())
                .forEach(each -> mutations.add(
                        ValueMutation.namedInSpec("as " + Json.abbreviate(each), ValueMutation.values(each))));
        if (value.isBoolean()) {
            mutations.add(ValueMutation.valid(
                    "as " + !value.booleanValue(), ValueMutation.values(BooleanNode.valueOf(!value.booleanValue()))));
        }
        if (allowed.isEmpty()) {
            return;
        }
        List<JsonNode> others = new ArrayList<>();
        if (value.isTextual()) {
            Stream.of("unlisted", "Z".repeat(Math.max(1, value.textValue().length())))
                    .forEach(text -> others.add(TextNode.valueOf(text)));
        } else if (value.isBoolean()) {
            others.add(BooleanNode.valueOf(!value.booleanValue()));
        }
        allowed.stream()
                .filter(JsonNode::isNumber)
                .map(JsonNode::decimalValue)
                .max(Comparator.naturalOrder())
                .ifPresent(max -> others.add(Json.number(max.add(BigDecimal.ONE))));
        mutations.add(ValueMutation.invalid(
                "outside its enum", location.shape().keyword("enum").isMissingNode() ? "const" : "enum", () -> others));
    }

    private static void addTypeMutations(RequestValueLocation location, JsonNode value, List<ValueMutation> mutations) {
        JsonNode letters = TextNode.valueOf("abc");
        if (!location.isInJsonBody()) {
            if (value.isNumber() || value.isBoolean()) {
                mutations.add(ValueMutation.invalid("of a wrong type", "type", ValueMutation.values(letters)));
            }
            return;
        }
        JsonNode object = Json.object().put("a", 1);
        JsonNode array = Json.array().add(1).add(2);
        mutations.add(ValueMutation.invalid(
                "of a wrong type",
                "type",
                value.isObject()
                        ? ValueMutation.values(array, BooleanNode.TRUE)
                        : value.isTextual() || value.isArray()
                                ? ValueMutation.values(object)
                                : ValueMutation.values(letters, object)));
        mutations.add(ValueMutation.valid("as null", ValueMutation.values(NullNode.instance)));
        mutations.add(ValueMutation.coercible("as null", "type", ValueMutation.values(NullNode.instance)));
        if (value.isTextual()) {
            mutations.add(ValueMutation.coercible("as a number", "type", ValueMutation.values(IntNode.valueOf(12345))));
        } else if (value.isNumber() || value.isBoolean()) {
            mutations.add(ValueMutation.coercible("in quotes", "type", ValueMutation.strings(Json.text(value))));
        }
    }

    private static void addBranchMutations(
            RequestValueLocation location, Schema schema, long seed, List<ValueMutation> mutations) {
        for (String keyword : SchemaKeywords.CHOICES) {
            List<Schema> branches = schema.children(keyword);
            for (int i = 0; i < branches.size(); i++) {
                List<Schema> both = List.of(schema, branches.get(i));
                mutations.add(ValueMutation.valid(
                        "as branch " + (i + 1) + " of its " + keyword,
                        () -> generateValue(location, both, new GenerationMode(seed, false, false))));
            }
        }
    }
}
