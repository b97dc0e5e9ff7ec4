package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.EcmaSyntax;
import dev.parley.internal.schema.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Generates an object: first the given properties, then the required ones, then as many optional ones as the schemas
 * allow.
 */
final class ObjectValue {
    private static final int SPARE_NAMES = 8;

    private final Search search;
    private final Demand demand;
    private final Spot spot;
    private final JsonNode given;
    private final String owner;
    private final Set<String> declared;
    private final List<Schema> nameSchemas;
    private final int most;
    private final Map<String, JsonNode> members = new LinkedHashMap<>();

    ObjectValue(Search search, Demand demand, Spot spot, JsonNode given) {
        this.search = search;
        this.demand = demand;
        this.spot = spot;
        this.given = given;
        this.owner = demand.title(spot.name());
        this.declared = demand.declaredProperties();
        this.nameSchemas = demand.children("propertyNames");
        this.most = demand.atMost("maxProperties");
    }

    JsonNode build(int attempt) {
        for (String name : withDependents(demand.required)) {
            if (given.isMissingNode() && !isAllowedName(name)) {
                throw demand.deadEnd(spot, "it requires \"" + name + "\", which propertyNames forbids");
            }
            if (given.has(name) || !isHidden(name)) {
                members.put(name, member(name));
            }
        }
        int least = demand.atLeast("minProperties");
        if (given.isMissingNode() && Math.max(least, members.size()) > most) {
            throw demand.deadEnd(
                    spot, "it needs " + Math.max(least, members.size()) + " properties, but maxProperties is " + most);
        }
        Dice dice = spot.dice();
        for (String name : (spot.isLean() && attempt < 3) ? Set.<String>of() : declared) {
            if (attempt < 3 || attempt % 3 == 1 || (attempt % 3 == 2 && dice.flip())) {
                offer(name);
            }
        }
        boolean wantsEntry =
                given.isMissingNode() && (search.isText() || (!spot.isLean() && declared.isEmpty() && isMap()));
        int usual = (attempt > 2 && given.isMissingNode()) ? dice.below(3) : wantsEntry ? 1 : 0;
        fillTo(Math.max(least, usual), least > 0 || declared.isEmpty());
        if (given.isMissingNode() && members.size() < least) {
            throw demand.deadEnd(spot, "minProperties is " + least + ", but it allows only " + members.size());
        }
        return inDeclaredOrder();
    }

    private boolean isMap() {
        return demand.parts.stream()
                        .anyMatch(part -> !part.named("patternProperties").isEmpty())
                || demand.children("additionalProperties").stream()
                        .anyMatch(rest -> !rest.node().value().isEmpty());
    }

    private void fillTo(int size, boolean mayInvent) {
        for (String name : declared) {
            if (members.size() < size) {
                offer(name);
            }
        }
        for (int i = 0; mayInvent && members.size() < Math.min(size, most) && i < 2L * size + SPARE_NAMES; i++) {
            try {
                offer(inventedName(i));
            } catch (DeadEnd noSuchName) {
                // Another pattern may produce a name.
            }
        }
    }

    private String inventedName(int index) {
        Spot place = spot.property("key", owner).item(index);
        List<String> patterns = new ArrayList<>();
        demand.parts.forEach(
                part -> patterns.addAll(part.named("patternProperties").keySet()));
        if (!patterns.isEmpty() && (index % 2 == 0 || (nameSchemas.isEmpty() && index < SPARE_NAMES / 2))) {
            Demand name = new Demand();
            name.add(Json.object().put("pattern", patterns.get(index % patterns.size())));
            return new StringValue(name, place).build(index);
        }
        Set<JsonNode> taken =
                members.keySet().stream().<JsonNode>map(TextNode::valueOf).collect(Collectors.toSet());
        return search.value(
                        new Wanted(nameSchemas, List.of(), MissingNode.getInstance(), List.of(), taken, true), place)
                .asText();
    }

    /** Adds an optional property and the properties that it requires, if all of them can be generated. */
    private void offer(String name) {
        Set<String> names = withDependents(Set.of(name));
        names.removeAll(members.keySet());
        if (names.size() > most - members.size()) {
            return;
        }
        Map<String, JsonNode> added = new LinkedHashMap<>();
        try {
            for (String next : names) {
                if (demand.absent.contains(next) || isHidden(next) || !isAllowedName(next)) {
                    return;
                }
                JsonNode value = member(next);
                if (value.isTextual() && hasSlashedPattern(next)) {
                    return;
                }
                added.put(next, value);
            }
            members.putAll(added);
        } catch (DeadEnd | SpecFlaw leftOut) {
            // The object is valid without an optional property.
        }
    }

    private JsonNode member(String name) {
        List<JsonNode> hints = given.has(name) ? List.of() : demand.tags.getOrDefault(name, List.of());
        List<Schema> excluded = demand.excludedByProperty.getOrDefault(name, List.of());
        return search.value(
                new Wanted(Members.ofProperty(demand, name), excluded, given.path(name), hints, Set.of(), false),
                spot.property(name, owner));
    }

    /**
     * Parley ignores the slashes in {@code /^a$/}, but a client that reads the pattern literally rejects every value.
     */
    private boolean hasSlashedPattern(String name) {
        for (Schema schema : Members.ofProperty(demand, name)) {
            if (EcmaSyntax.isSlashed(schema.shape().keyword("pattern").asText())) {
                return true;
            }
        }
        return false;
    }

    private boolean isAllowedName(String name) {
        for (Schema schema : nameSchemas) {
            if (!schema.admits(TextNode.valueOf(name))) {
                return false;
            }
        }
        return true;
    }

    private boolean isHidden(String name) {
        for (Schema part : demand.parts) {
            Schema property = part.named("properties").get(name);
            if (property != null && property.isHidden()) {
                return true;
            }
        }
        return false;
    }

    private Set<String> withDependents(Set<String> names) {
        Set<String> all = new LinkedHashSet<>(names);
        Deque<String> open = new ArrayDeque<>(names);
        for (List<JsonNode> rules = demand.all("dependentRequired");
                !rules.isEmpty() && !open.isEmpty();
                open.removeFirst()) {
            for (JsonNode rule : rules) {
                for (JsonNode needed : rule.path(open.getFirst())) {
                    if (all.add(needed.asText())) {
                        open.add(needed.asText());
                    }
                }
            }
        }
        return all;
    }

    private JsonNode inDeclaredOrder() {
        ObjectNode object = Json.object();
        for (String name : declared) {
            if (members.containsKey(name)) {
                object.set(name, members.get(name));
            }
        }
        return object.setAll(members);
    }
}
