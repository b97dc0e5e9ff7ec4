package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Converts a Pact example body and its matching rules to expectations, walking the body as Pact's verifier does. A
 * value without a rule must be equal.
 */
final class BodyRules {
    private final Set<String> notes;
    private final Set<List<Object>> anyOfItsType = new HashSet<>();
    private int visits;

    /**
     * A position in the example body.
     *
     * @param steps the keys and indexes that lead to it, which select its rule
     * @param jsonPath the path as written in {@code expects}
     */
    private record Spot(MatchingRules rules, List<Object> steps, String place) {
        Spot below(Object step, String spelled) {
            return new Spot(
                    rules, Stream.concat(steps.stream(), Stream.of(step)).toList(), spelled);
        }
    }

    BodyRules(Set<String> notes) {
        this.notes = notes;
    }

    Map<String, ObjectNode> of(JsonNode example, MatchingRules rules) {
        return walk(example, new Spot(rules, List.of(), JsonPath.ROOT));
    }

    /** Whether the example's value at this path only shows the expected type. */
    boolean isPlaceholder(List<Object> steps) {
        return anyOfItsType.contains(steps);
    }

    private Map<String, ObjectNode> walk(JsonNode example, Spot spot) {
        if (++visits > Limits.BODY_VALUES) {
            throw Limits.tooManyValues("the body, with its rules,");
        }
        Optional<MatchingRules.Found> found =
                spot.rules().at(spot.steps()).filter(rule -> !rule.group().isOnly("equality"));
        if (example.isObject()) {
            return object(
                    example, spot, found.filter(MatchingRules.Found::isOwn).map(MatchingRules.Found::group));
        }
        if (example.isArray()) {
            return found.isPresent() ? looseArray(example, spot, found.get()) : exactArray(example, spot);
        }
        if (found.isEmpty()) {
            return Map.of(spot.place(), Json.object().set("equals", example));
        }
        ObjectNode rule = ScalarRules.of(found.get().group(), example, note -> note(spot, note));
        if (rule.has("type") && !rule.has("pattern")) {
            anyOfItsType.add(spot.steps());
        }
        return Map.of(spot.place(), rule);
    }

    private Map<String, ObjectNode> object(JsonNode example, Spot spot, Optional<RuleGroup> own) {
        Map<String, ObjectNode> rules = new TreeMap<>();
        if (own.flatMap(group -> group.find("values", "eachvalue", "eachkey")).isPresent()) {
            note(
                    spot,
                    "its keys and values are checked only against the spec, since Parley has no rule for every key of a map.");
        } else {
            example.properties()
                    .forEach(member -> rules.putAll(walk(
                            member.getValue(),
                            spot.below(member.getKey(), JsonPath.member(spot.place(), member.getKey())))));
        }
        return rules.isEmpty() ? Map.of(spot.place(), Json.object().put("type", "object")) : rules;
    }

    private Map<String, ObjectNode> exactArray(JsonNode example, Spot spot) {
        Map<String, ObjectNode> rules = new TreeMap<>();
        boolean isPlain = true;
        for (int i = 0; i < example.size(); i++) {
            Map<String, ObjectNode> element = walk(example.get(i), spot.below(i, spot.place() + "[" + i + "]"));
            isPlain &= example.get(i).isValueNode() && element.values().stream().allMatch(rule -> rule.has("equals"));
            rules.putAll(element);
        }
        rules.put(spot.place(), Json.object().put("size", example.size()));
        return isPlain ? Map.of(spot.place(), Json.object().set("equals", example)) : rules;
    }

    private Map<String, ObjectNode> looseArray(JsonNode example, Spot spot, MatchingRules.Found found) {
        RuleGroup group = found.group();
        ObjectNode own = found.isOwn() ? sized(group) : Json.object().put("type", "array");
        Map<String, ObjectNode> rules = new TreeMap<>(Map.of(spot.place(), own));
        if (group.find("arraycontains").isPresent()) {
            own.put("minSize", Math.min(1, example.size()));
            note(spot, "it only has to have an element, since Parley has no rule for which elements an array contains.");
        } else if (group.find("ignoreorder").isPresent()) {
            if (group.bound("min").isEmpty() && group.bound("max").isEmpty()) {
                own.put("size", example.size());
            }
            note(spot, "only its size is checked, since Parley has no rule for elements in any order.");
        } else if (!example.isEmpty()) {
            Spot inner = group.find("eachvalue")
                    .map(each ->
                            new Spot(MatchingRules.forElements(spot.steps(), each(each)), spot.steps(), spot.place()))
                    .orElse(spot);
            rules.putAll(elements(example, inner, own.path("minSize").asInt()));
        }
        return rules;
    }

    /**
     * Pact compares each element with the example at the same index, and all further elements with the first example.
     */
    private Map<String, ObjectNode> elements(JsonNode example, Spot spot, int least) {
        String every = spot.place() + "[*]";
        List<Map<String, ObjectNode>> byIndex = new ArrayList<>();
        for (int i = 0; i < example.size(); i++) {
            byIndex.add(walk(example.get(i), spot.below(i, every)));
        }
        Map<String, ObjectNode> further = spot.rules().namesAnElementOf(spot.steps())
                ? walk(example.get(0), spot.below(example.size(), every))
                : byIndex.get(0);
        Map<String, ObjectNode> shared = new TreeMap<>(further);
        byIndex.forEach(element -> shared.entrySet().retainAll(element.entrySet()));
        Map<String, ObjectNode> rules = new TreeMap<>();
        shared.forEach((place, rule) -> rules.put(place, ifAny(rule, least == 0)));
        for (int i = 0; i < byIndex.size(); i++) {
            for (Map.Entry<String, ObjectNode> rule : byIndex.get(i).entrySet()) {
                if (!shared.containsKey(rule.getKey())) {
                    rules.put(
                            spot.place() + "[" + i + "]" + rule.getKey().substring(every.length()),
                            ifAny(rule.getValue(), least <= i));
                }
            }
        }
        if (shared.size() < further.size()) {
            note(
                    spot,
                    "after the first " + Text.count(example.size(), "element")
                            + ", only what those have in common is checked.");
        }
        return rules;
    }

    private static ObjectNode sized(RuleGroup group) {
        ObjectNode rule = Json.object().put("type", "array");
        int least =
                Math.max(group.bound("min").orElse(0), group.find("notempty").isPresent() ? 1 : 0);
        if (least > 0) {
            rule.put("minSize", least);
        }
        group.bound("max").ifPresent(most -> rule.put("maxSize", most));
        return rule;
    }

    private static RuleGroup each(JsonNode eachValue) {
        List<JsonNode> matchers = new ArrayList<>();
        eachValue.path("rules").forEach(matchers::add);
        return matchers.isEmpty() ? RuleGroup.BY_TYPE : new RuleGroup(matchers, false);
    }

    private static ObjectNode ifAny(ObjectNode rule, boolean mayBeAbsent) {
        return mayBeAbsent ? rule.deepCopy().put("ifAny", true) : rule;
    }

    private void note(Spot spot, String note) {
        notes.add(spot.place() + ": " + note);
    }
}
