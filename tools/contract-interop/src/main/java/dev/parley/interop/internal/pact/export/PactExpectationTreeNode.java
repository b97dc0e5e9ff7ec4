package dev.parley.interop.internal.pact.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A node in the tree of a body's expectations: the rule for one JSON path, and the nodes below it. */
final class PactExpectationTreeNode {
    final Map<String, PactExpectationTreeNode> fields = new LinkedHashMap<>();
    final TreeMap<Integer, PactExpectationTreeNode> elements = new TreeMap<>();

    @Nullable
    PactExpectationTreeNode everyElement;

    JsonNode rule = Json.object();

    /** For an array element: whether the array must be long enough to contain it. */
    boolean isRequired;

    /** A later rule for the same path is merged into the earlier one. */
    void add(JsonPath path, JsonNode addedRule) {
        PactExpectationTreeNode node = this;
        for (Object step : path.steps()) {
            node = node.child(step);
            node.isRequired |= !addedRule.path("ifAny").asBoolean();
        }
        node.rule = node.rule.<ObjectNode>deepCopy().setAll((ObjectNode) addedRule);
    }

    /** Returns the expectations for an element that has its own rules. These override the rules for every element. */
    PactExpectationTreeNode mergedOver(@Nullable PactExpectationTreeNode general) {
        PactExpectationTreeNode merged = new PactExpectationTreeNode();
        merged.merge(general);
        merged.merge(this);
        return merged;
    }

    boolean isArray() {
        boolean hasElements = everyElement != null || !elements.isEmpty();
        return hasElements || rule.has("size") || rule.path("type").asText().equals("array");
    }

    /** Returns the minimum number of elements of the array. */
    int minSize() {
        int declared = rule.path("size").asInt(rule.path("minSize").asInt());
        int minSize = Math.max(declared, everyElement != null && everyElement.isRequired ? 1 : 0);
        for (Map.Entry<Integer, PactExpectationTreeNode> element : elements.entrySet()) {
            minSize = element.getValue().isRequired ? Math.max(minSize, element.getKey() + 1) : minSize;
        }
        return minSize;
    }

    private void merge(@Nullable PactExpectationTreeNode other) {
        if (other == null) {
            return;
        }
        rule = rule.<ObjectNode>deepCopy().setAll((ObjectNode) other.rule);
        isRequired |= other.isRequired;
        other.fields.forEach((key, field) -> child(key).merge(field));
        other.elements.forEach((index, element) -> child(index).merge(element));
        if (other.everyElement != null) {
            child(JsonPath.ANY_INDEX).merge(other.everyElement);
        }
    }

    private PactExpectationTreeNode child(Object step) {
        if (step.equals(JsonPath.ANY_INDEX)) {
            everyElement = everyElement == null ? new PactExpectationTreeNode() : everyElement;
            return everyElement;
        }
        return step instanceof Integer index
                ? elements.computeIfAbsent(index, key -> new PactExpectationTreeNode())
                : fields.computeIfAbsent(step.toString(), key -> new PactExpectationTreeNode());
    }
}
