package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Adds constraints to a {@link Demand} so that the value will not match a given schema. It picks one keyword of that
 * schema to violate.
 */
final class Refutation {
    /** Each limit keyword, with the keyword that expresses its opposite. */
    private static final List<Opposite> OPPOSITES = List.of(
            new Opposite("minimum", "exclusiveMaximum", 0), new Opposite("maximum", "exclusiveMinimum", 0),
            new Opposite("exclusiveMinimum", "maximum", 0), new Opposite("exclusiveMaximum", "minimum", 0),
            new Opposite("minLength", "maxLength", -1), new Opposite("maxLength", "minLength", 1),
            new Opposite("minItems", "maxItems", -1), new Opposite("maxItems", "minItems", 1),
            new Opposite("minProperties", "maxProperties", -1), new Opposite("maxProperties", "minProperties", 1));

    private static final int NESTED_CHOICES = 4;

    private record Opposite(String keyword, String opposite, int shift) {
        String type() {
            return shift == 0
                    ? "number"
                    : keyword.endsWith("Length") ? "string" : keyword.endsWith("Items") ? "array" : "object";
        }
    }

    /**
     * The options for violating a schema. An unusual option gives the value something that its own schemas never
     * mention.
     */
    private record Ways(List<Runnable> natural, List<Runnable> odd) {}

    private final Demand demand;
    private final JsonNode given;
    private final Dice dice;

    Refutation(Demand demand, JsonNode given, Dice dice) {
        this.demand = demand;
        this.given = given;
        this.dice = dice;
    }

    void refute(Schema schema, boolean mayBeOdd) {
        refute(schema, mayBeOdd, 0);
    }

    private void refute(Schema schema, boolean mayBeOdd, int level) {
        Ways ways = new Ways(new ArrayList<>(), new ArrayList<>());
        for (Schema part : schema.conjuncts()) {
            if (!demand.parts.contains(part)) {
                addPlain(part.keywords(), ways);
                addMembers(part, ways);
                addCompositions(part, ways, mayBeOdd, level);
            }
        }
        List<Runnable> open =
                mayBeOdd && !ways.odd().isEmpty() && (ways.natural().isEmpty() || dice.flip())
                        ? ways.odd()
                        : ways.natural();
        if (!open.isEmpty()) {
            dice.pick(open).run();
        }
    }

    private void addPlain(JsonNode keywords, Ways ways) {
        Set<String> types = Demand.typesOf(keywords);
        if (!types.isEmpty() && !types.containsAll(demand.types)) {
            (demand.has("type") || demand.outline().isEmpty() ? ways.natural() : ways.odd())
                    .add(() -> demand.types.removeAll(types));
        }
        for (JsonNode name : keywords.path("required")) {
            if (!demand.required.contains(name.asText())) {
                ways.natural().add(as("object", () -> demand.absent.add(name.asText())));
            }
        }
        for (Opposite limit : OPPOSITES) {
            if (keywords.has(limit.keyword())) {
                BigDecimal beyond = keywords.get(limit.keyword()).decimalValue().add(BigDecimal.valueOf(limit.shift()));
                ways.natural()
                        .add(as(limit.type(), () -> demand.add(Json.object().put(limit.opposite(), beyond))));
            }
        }
        for (Map.Entry<String, JsonNode> rule :
                keywords.path("dependentRequired").properties()) {
            rule.getValue()
                    .forEach(needed -> ways.odd().add(as("object", () -> {
                        demand.required.add(rule.getKey());
                        demand.absent.add(needed.asText());
                    })));
        }
        if (Stream.of("enum", "const", "pattern", "format", "multipleOf").anyMatch(keywords::has)) {
            // Another random value will probably violate these keywords, so no constraint is needed.
            ways.natural().add(() -> {});
        }
    }

    private void addMembers(Schema part, Ways ways) {
        Set<String> declared = demand.declaredProperties();
        part.named("properties").forEach((name, schema) -> {
            boolean isShared = Members.ofProperty(demand, name).stream().anyMatch(own -> isAlike(own, schema));
            if (!isShared && !demand.absent.contains(name) && !given.path(name).isValueNode() && !schema.isHidden()) {
                (declared.contains(name) ? ways.natural() : ways.odd()).add(() -> breakProperty(name, schema));
            }
        });
        part.child("additionalProperties").ifPresent(rest -> {
            for (String name : declared) {
                if (!part.named("properties").containsKey(name) && !demand.absent.contains(name)) {
                    ways.natural().add(() -> breakProperty(name, rest));
                }
            }
            ways.odd().add(() -> breakProperty("other", rest));
        });
        part.children("prefixItems").stream()
                .findFirst()
                .or(() -> part.child("items"))
                .ifPresent(item -> ways.natural().add(as("array", () -> {
                    demand.add(Json.object().put("minItems", 1));
                    demand.excludedByFirstItem.add(item);
                })));
        part.child("contains")
                .ifPresent(item -> ways.odd()
                        .add(as("array", () -> demand.add(Json.object().put("maxItems", 0)))));
        part.child("unevaluatedProperties").ifPresent(rest -> ways.odd().add(() -> breakProperty("other", rest)));
        part.named("patternProperties")
                .forEach((pattern, schema) -> ways.odd()
                        .add(() -> Optional.ofNullable(
                                        PatternSampler.sample(List.of(pattern), 1, Integer.MAX_VALUE, dice, 0))
                                .ifPresent(name -> breakProperty(name, schema))));
        part.named("dependentSchemas")
                .forEach((name, schema) -> ways.odd().add(as("object", () -> {
                    demand.required.add(name);
                    demand.excluded.add(schema);
                })));
    }

    private static boolean isAlike(Schema one, Schema other) {
        return one.node().value().equals(other.node().value());
    }

    /** A keyword ignores values of other types, so only a value of its own type can violate it. */
    private Runnable as(String type, Runnable way) {
        return () -> {
            if (narrowTo(type)) {
                way.run();
            }
        };
    }

    private boolean narrowTo(String type) {
        Set<String> kept = type.equals("number") ? Set.of("number", "integer") : Set.of(type);
        boolean isPossible = !Collections.disjoint(demand.types, kept);
        if (isPossible) {
            demand.types.retainAll(kept);
        }
        return isPossible;
    }

    private void breakProperty(String name, Schema schema) {
        narrowTo("object");
        demand.required.add(name);
        demand.excludedByProperty
                .computeIfAbsent(name, first -> new ArrayList<>())
                .add(schema);
    }

    private void addCompositions(Schema part, Ways ways, boolean mayBeOdd, int level) {
        part.child("not").ifPresent(negated -> ways.natural().add(() -> demand.add(negated)));
        for (String keyword : Schema.CHOICES) {
            List<Schema> branches = part.children(keyword);
            if (!branches.isEmpty() && level < NESTED_CHOICES) {
                ways.natural().add(() -> branches.forEach(branch -> refute(branch, mayBeOdd, level + 1)));
            }
        }
    }
}
