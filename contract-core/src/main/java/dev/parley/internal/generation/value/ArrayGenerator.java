package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Generates an array. A given partial array keeps its length, and its items are completed. */
record ArrayGenerator(
        BacktrackingValueSearch search, MergedConstraints constraints, ValuePosition position, JsonNode given) {

    JsonNode generate(int attempt) {
        int maxItems = constraints.upperLimit("maxItems");
        Map<Integer, List<Schema>> contained = given.isArray() ? Map.of() : assignContainsSchemas(attempt, maxItems);
        int minItems = constraints.lowerLimit("minItems");
        for (int index : contained.keySet()) {
            minItems = Math.max(minItems, index + 1);
        }
        if (given.isArray()) {
            minItems = given.size();
        } else if (minItems > maxItems) {
            throw constraints.backtrack(
                    position, "it needs " + Text.count(minItems, "item") + ", but maxItems is " + maxItems);
        }
        int size = given.isArray() ? minItems : Math.max(minItems, Math.min(maxItems, preferredSize(attempt)));
        ArrayNode items = Json.array();
        Set<JsonNode> used = new HashSet<>();
        boolean isUnique = constraints.has("uniqueItems");
        for (int i = 0; i < size; i++) {
            try {
                items.add(generateItem(i, contained.getOrDefault(i, List.of()), used));
            } catch (BacktrackException | InvalidSpecException e) {
                if (i < minItems) {
                    throw e;
                }
                break;
            }
            if (isUnique) {
                used.add(Json.canonical(items.get(i)));
            }
        }
        return items;
    }

    /** Near the root, two items test that a client iterates. Deeper arrays get one item, to keep the value small. */
    private int preferredSize(int attempt) {
        int tupleSize = constraints.prefixLength();
        if (attempt > 2) {
            return position.random().nextInt(tupleSize + 4);
        }
        if (position.isMinimal()) {
            return search.isText() ? 1 : 0;
        }
        return tupleSize > 0 ? tupleSize : position.nesting() <= 1 ? 2 : 1;
    }

    /** Chooses the items that must match each {@code contains}: first those after the tuple, in later attempts any. */
    private Map<Integer, List<Schema>> assignContainsSchemas(int attempt, int maxItems) {
        int tupleSize = constraints.prefixLength();
        Map<Integer, List<Schema>> byIndex = new HashMap<>();
        int next = attempt == 0 ? tupleSize : position.random().nextInt(tupleSize + 1);
        for (Schema part : constraints.list()) {
            Optional<Schema> contains = part.child("contains");
            int count = contains.isEmpty() ? 0 : part.minContains();
            if (count > Math.min(maxItems, InputLimits.BODY_VALUES)) {
                throw constraints.backtrack(position, "it must contain more items than it may have");
            }
            for (int i = 0; i < count; i++) {
                List<Schema> assigned = byIndex.computeIfAbsent(next++ % maxItems, index -> new ArrayList<>());
                assigned.add(contains.get());
            }
        }
        return byIndex;
    }

    private JsonNode generateItem(int index, List<Schema> contained, Set<JsonNode> used) {
        List<Schema> excluded = new ArrayList<>(index == 0 ? constraints.excludedByFirstItem : List.of());
        for (Schema part : constraints.list()) {
            if (part.keywords().has("maxContains") && !given.isArray()) {
                part.child("contains")
                        .filter(counted -> !MemberSchemaFinder.isAmong(counted, contained))
                        .ifPresent(excluded::add);
            }
        }
        List<Schema> schemas = MemberSchemaFinder.ofItem(constraints, index, contained);
        ValueRequirements item = new ValueRequirements(schemas, excluded, given.path(index), List.of(), used, false);
        return search.find(item, position.item(index));
    }
}
