package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A node in the tree of a body's expectations: the rule for one JSON path, and the nodes below it. */
final class Need {
    final Map<String, Need> fields = new LinkedHashMap<>();
    final TreeMap<Integer, Need> elements = new TreeMap<>();

    @Nullable
    Need every;

    JsonNode rule = Json.object();

    /** For an array element: whether the array must be long enough to contain it. */
    boolean mustBeThere;

    /** A later rule for the same path is merged into the earlier one. */
    void add(List<Object> steps, JsonNode more) {
        Need need = this;
        for (Object step : steps) {
            need = need.below(step);
            need.mustBeThere |= !more.path("ifAny").asBoolean();
        }
        need.rule = need.rule.<ObjectNode>deepCopy().setAll((ObjectNode) more);
    }

    /** Returns the expectations for an element that has its own rules. These override the rules for every element. */
    Need over(@Nullable Need general) {
        Need both = new Need();
        both.absorb(general);
        both.absorb(this);
        return both;
    }

    boolean isArray() {
        return every != null
                || !elements.isEmpty()
                || rule.has("size")
                || rule.path("type").asText().equals("array");
    }

    /** Returns the minimum number of elements of the array. */
    int least() {
        int least = Math.max(
                rule.path("size").asInt(rule.path("minSize").asInt()), every != null && every.mustBeThere ? 1 : 0);
        for (Map.Entry<Integer, Need> element : elements.entrySet()) {
            least = element.getValue().mustBeThere ? Math.max(least, element.getKey() + 1) : least;
        }
        return least;
    }

    private void absorb(@Nullable Need other) {
        if (other == null) {
            return;
        }
        rule = rule.<ObjectNode>deepCopy().setAll((ObjectNode) other.rule);
        mustBeThere |= other.mustBeThere;
        other.fields.forEach((key, field) -> below(key).absorb(field));
        other.elements.forEach((index, element) -> below(index).absorb(element));
        if (other.every != null) {
            below(Places.EVERY).absorb(other.every);
        }
    }

    private Need below(Object step) {
        if (step.equals(Places.EVERY)) {
            every = every == null ? new Need() : every;
            return every;
        }
        return step instanceof Integer index
                ? elements.computeIfAbsent(index, key -> new Need())
                : fields.computeIfAbsent(step.toString(), key -> new Need());
    }
}
