package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.internal.Limits;
import dev.parley.internal.document.SpecFlaw;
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
final class ArrayValue {
    private final Search search;
    private final Demand demand;
    private final Spot spot;
    private final JsonNode given;
    private final int most;
    private final int tupleSize;

    ArrayValue(Search search, Demand demand, Spot spot, JsonNode given) {
        this.search = search;
        this.demand = demand;
        this.spot = spot;
        this.given = given;
        this.most = demand.atMost("maxItems");
        int longest = 0;
        for (Schema part : demand.parts) {
            longest = Math.max(longest, part.children("prefixItems").size());
        }
        this.tupleSize = longest;
    }

    JsonNode build(int attempt) {
        Map<Integer, List<Schema>> contained = given.isArray() ? Map.of() : placeContained(attempt);
        int least = demand.atLeast("minItems");
        for (int index : contained.keySet()) {
            least = Math.max(least, index + 1);
        }
        if (given.isArray()) {
            least = given.size();
        } else if (least > most) {
            throw demand.deadEnd(spot, "it needs " + Text.count(least, "item") + ", but maxItems is " + most);
        }
        int size = given.isArray() ? least : Math.max(least, Math.min(most, usualSize(attempt)));
        ArrayNode items = Json.array();
        Set<JsonNode> taken = new HashSet<>();
        boolean isUnique = demand.has("uniqueItems");
        for (int i = 0; i < size; i++) {
            try {
                items.add(item(i, contained.getOrDefault(i, List.of()), taken, isUnique));
            } catch (DeadEnd | SpecFlaw end) {
                if (i < least) {
                    throw end;
                }
                break;
            }
            if (isUnique) {
                taken.add(Json.canonical(items.get(i)));
            }
        }
        return items;
    }

    /** Near the root, two items test that a client iterates. Deeper arrays get one item, to keep the value small. */
    private int usualSize(int attempt) {
        if (attempt > 2) {
            return spot.dice().below(tupleSize + 4);
        }
        if (spot.isLean()) {
            return search.isText() ? 1 : 0;
        }
        return tupleSize > 0 ? tupleSize : spot.nesting() <= 1 ? 2 : 1;
    }

    /**
     * Chooses the items that must match each {@code contains}. The first attempt uses those after the tuple items, and
     * later attempts use any.
     */
    private Map<Integer, List<Schema>> placeContained(int attempt) {
        Map<Integer, List<Schema>> places = new HashMap<>();
        int next = attempt == 0 ? tupleSize : spot.dice().below(tupleSize + 1);
        for (Schema part : demand.parts) {
            Optional<Schema> contains = part.child("contains");
            int count =
                    contains.isEmpty() ? 0 : part.keywords().path("minContains").asInt(1);
            if (count > Math.min(most, Limits.BODY_VALUES)) {
                throw demand.deadEnd(spot, "it must contain more items than it may have");
            }
            for (int i = 0; i < count; i++) {
                places.computeIfAbsent(next++ % most, index -> new ArrayList<>())
                        .add(contains.get());
            }
        }
        return places;
    }

    private JsonNode item(int index, List<Schema> contained, Set<JsonNode> taken, boolean isUnique) {
        List<Schema> excluded = new ArrayList<>(index == 0 ? demand.excludedByFirstItem : List.of());
        for (Schema part : demand.parts) {
            if (part.keywords().has("maxContains") && !given.isArray()) {
                part.child("contains")
                        .filter(counted -> !Members.isAmong(counted, contained))
                        .ifPresent(excluded::add);
            }
        }
        return search.value(
                new Wanted(
                        Members.ofItem(demand, index, contained),
                        excluded,
                        given.path(index),
                        List.of(),
                        isUnique ? taken : Set.of(),
                        false),
                spot.item(index));
    }
}
