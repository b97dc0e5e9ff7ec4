package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.generation.data.SeededRandom;
import dev.parley.internal.generation.regex.RegexStringGenerator;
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
 * Adds constraints to a {@link MergedConstraints} so that the value will not match a given schema. It picks one keyword
 * of that schema to violate.
 */
final class SchemaNegator {
    /** Each limit keyword, with the keyword that expresses its opposite. */
    private static final List<OppositeLimit> OPPOSITES = List.of(
            new OppositeLimit("minimum", "exclusiveMaximum", 0), new OppositeLimit("maximum", "exclusiveMinimum", 0),
            new OppositeLimit("exclusiveMinimum", "maximum", 0), new OppositeLimit("exclusiveMaximum", "minimum", 0),
            new OppositeLimit("minLength", "maxLength", -1), new OppositeLimit("maxLength", "minLength", 1),
            new OppositeLimit("minItems", "maxItems", -1), new OppositeLimit("maxItems", "minItems", 1),
            new OppositeLimit("minProperties", "maxProperties", -1),
                    new OppositeLimit("maxProperties", "minProperties", 1));

    private static final int MAX_CHOICE_DEPTH = 4;

    private record OppositeLimit(String keyword, String opposite, int shift) {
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
    private record Options(List<Runnable> natural, List<Runnable> unusual) {}

    private final MergedConstraints constraints;
    private final JsonNode given;
    private final SeededRandom random;

    SchemaNegator(MergedConstraints constraints, JsonNode given, SeededRandom random) {
        this.constraints = constraints;
        this.given = given;
        this.random = random;
    }

    void negate(Schema schema, boolean allowUnusual) {
        negate(schema, allowUnusual, 0);
    }

    private void negate(Schema schema, boolean allowUnusual, int level) {
        Options options = new Options(new ArrayList<>(), new ArrayList<>());
        for (Schema part : schema.flattenAllOf()) {
            if (!constraints.parts.contains(part)) {
                addKeywordOptions(part.keywords(), options);
                addMemberOptions(part, options);
                addCompositionOptions(part, options, allowUnusual, level);
            }
        }
        List<Runnable> candidates = allowUnusual
                        && !options.unusual().isEmpty()
                        && (options.natural().isEmpty() || random.nextBoolean())
                ? options.unusual()
                : options.natural();
        if (!candidates.isEmpty()) {
            random.pick(candidates).run();
        }
    }

    private void addKeywordOptions(JsonNode keywords, Options options) {
        Set<String> types = MergedConstraints.typesOf(keywords);
        if (!types.isEmpty() && !types.containsAll(constraints.types)) {
            (constraints.has("type") || constraints.structuralSchemas().isEmpty()
                            ? options.natural()
                            : options.unusual())
                    .add(() -> constraints.types.removeAll(types));
        }
        for (JsonNode name : keywords.path("required")) {
            if (!constraints.required.contains(name.asText())) {
                options.natural().add(forType("object", () -> constraints.absentProperties.add(name.asText())));
            }
        }
        for (OppositeLimit limit : OPPOSITES) {
            if (keywords.has(limit.keyword())) {
                BigDecimal beyond = keywords.get(limit.keyword()).decimalValue().add(BigDecimal.valueOf(limit.shift()));
                options.natural()
                        .add(forType(
                                limit.type(),
                                () -> constraints.add(Json.object().put(limit.opposite(), beyond))));
            }
        }
        for (Map.Entry<String, JsonNode> rule :
                keywords.path("dependentRequired").properties()) {
            rule.getValue()
                    .forEach(needed -> options.unusual().add(forType("object", () -> {
                        constraints.required.add(rule.getKey());
                        constraints.absentProperties.add(needed.asText());
                    })));
        }
        if (Stream.of("enum", "const", "pattern", "format", "multipleOf").anyMatch(keywords::has)) {
            // Another random value will probably violate these keywords, so no constraint is needed.
            options.natural().add(() -> {});
        }
    }

    private void addMemberOptions(Schema part, Options options) {
        Set<String> declared = constraints.declaredProperties();
        part.namedChildren("properties").forEach((name, schema) -> {
            boolean isShared = MemberSchemaFinder.ofProperty(constraints, name).stream()
                    .anyMatch(own -> hasSameContent(own, schema));
            if (!isShared
                    && !constraints.absentProperties.contains(name)
                    && !given.path(name).isValueNode()
                    && !schema.isHidden()) {
                (declared.contains(name) ? options.natural() : options.unusual())
                        .add(() -> violateProperty(name, schema));
            }
        });
        part.child("additionalProperties").ifPresent(rest -> {
            for (String name : declared) {
                if (!part.namedChildren("properties").containsKey(name)
                        && !constraints.absentProperties.contains(name)) {
                    options.natural().add(() -> violateProperty(name, rest));
                }
            }
            options.unusual().add(() -> violateProperty("other", rest));
        });
        part.children("prefixItems").stream()
                .findFirst()
                .or(() -> part.child("items"))
                .ifPresent(item -> options.natural().add(forType("array", () -> {
                    constraints.add(Json.object().put("minItems", 1));
                    constraints.excludedByFirstItem.add(item);
                })));
        part.child("contains")
                .ifPresent(item -> options.unusual()
                        .add(forType(
                                "array", () -> constraints.add(Json.object().put("maxItems", 0)))));
        part.child("unevaluatedProperties")
                .ifPresent(rest -> options.unusual().add(() -> violateProperty("other", rest)));
        part.namedChildren("patternProperties")
                .forEach((pattern, schema) -> options.unusual()
                        .add(() -> Optional.ofNullable(RegexStringGenerator.generate(
                                        List.of(pattern), 1, Integer.MAX_VALUE, random, 0))
                                .ifPresent(name -> violateProperty(name, schema))));
        part.namedChildren("dependentSchemas")
                .forEach((name, schema) -> options.unusual().add(forType("object", () -> {
                    constraints.required.add(name);
                    constraints.excluded.add(schema);
                })));
    }

    private static boolean hasSameContent(Schema one, Schema other) {
        return one.node().value().equals(other.node().value());
    }

    /** A keyword ignores values of other types, so only a value of its own type can violate it. */
    private Runnable forType(String type, Runnable option) {
        return () -> {
            if (narrowTo(type)) {
                option.run();
            }
        };
    }

    private boolean narrowTo(String type) {
        Set<String> kept = type.equals("number") ? Set.of("number", "integer") : Set.of(type);
        boolean isPossible = !Collections.disjoint(constraints.types, kept);
        if (isPossible) {
            constraints.types.retainAll(kept);
        }
        return isPossible;
    }

    private void violateProperty(String name, Schema schema) {
        narrowTo("object");
        constraints.required.add(name);
        constraints
                .excludedByProperty
                .computeIfAbsent(name, first -> new ArrayList<>())
                .add(schema);
    }

    private void addCompositionOptions(Schema part, Options options, boolean allowUnusual, int level) {
        part.child("not").ifPresent(negated -> options.natural().add(() -> constraints.add(negated)));
        for (String keyword : Schema.CHOICE_KEYWORDS) {
            List<Schema> branches = part.children(keyword);
            if (!branches.isEmpty() && level < MAX_CHOICE_DEPTH) {
                options.natural().add(() -> branches.forEach(branch -> negate(branch, allowUnusual, level + 1)));
            }
        }
    }
}
