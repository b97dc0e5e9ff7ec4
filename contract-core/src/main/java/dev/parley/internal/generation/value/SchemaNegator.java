package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import dev.parley.internal.generation.data.SeededRandom;
import dev.parley.internal.generation.regex.RegexStringGenerator;
import dev.parley.internal.schema.NumberBound;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Adds constraints so that the value will not match a given schema. It picks one keyword of the schema to violate. */
record SchemaNegator(MergedConstraints constraints, JsonNode given, SeededRandom random) {

    private static final int MAX_CHOICE_DEPTH = 4;

    /** The ways to violate a schema. An unusual one gives the value something that its own schemas never mention. */
    private record Options(List<Runnable> natural, List<Runnable> unusual) {
        void add(boolean isNatural, Runnable option) {
            (isNatural ? natural : unusual).add(option);
        }
    }

    void negate(Schema schema, boolean allowUnusual) {
        negate(schema, allowUnusual, 0);
    }

    private void negate(Schema schema, boolean allowUnusual, int level) {
        Options options = new Options(new ArrayList<>(), new ArrayList<>());
        for (Schema part : schema.flattenAllOf()) {
            if (!constraints.list().contains(part)) {
                addKeywordOptions(part, options);
                addMemberOptions(part, options);
                addCompositionOptions(part, options, allowUnusual, level);
            }
        }
        boolean isUnusual =
                allowUnusual && !options.unusual.isEmpty() && (options.natural.isEmpty() || random.nextBoolean());
        List<Runnable> candidates = isUnusual ? options.unusual : options.natural;
        if (!candidates.isEmpty()) {
            random.pick(candidates).run();
        }
    }

    private void addKeywordOptions(Schema part, Options options) {
        JsonNode keywords = part.keywords();
        if (!constraints.types.stream().allMatch(part::allowsType)) {
            boolean isNatural =
                    constraints.has("type") || constraints.structuralSchemas().isEmpty();
            options.add(isNatural, () -> constraints.types.removeIf(part::allowsType));
        }
        for (String name : part.required()) {
            if (!constraints.required.contains(name)) {
                options.natural.add(forType("object", () -> constraints.absentProperties.add(name)));
            }
        }
        for (String keyword : SchemaKeywords.BOUNDS) {
            if (keywords.has(keyword)) {
                NumberBound opposite =
                        new NumberBound(keyword, keywords.get(keyword).decimalValue()).opposite();
                options.natural.add(forType(SchemaKeywords.typeOf(keyword), () -> addBound(opposite)));
            }
        }
        for (Map.Entry<String, JsonNode> rule :
                keywords.path("dependentRequired").properties()) {
            for (JsonNode needed : rule.getValue()) {
                options.unusual.add(forType("object", () -> {
                    constraints.required.add(rule.getKey());
                    constraints.absentProperties.add(needed.asText());
                }));
            }
        }
        if (Stream.of("enum", "const", "pattern", "format", "multipleOf").anyMatch(keywords::has)) {
            // Another random value will probably violate these keywords, so no constraint is needed.
            options.natural.add(() -> {});
        }
    }

    private void addBound(NumberBound bound) {
        constraints.addKeyword(bound.keyword(), DecimalNode.valueOf(bound.value()));
    }

    private void addMemberOptions(Schema part, Options options) {
        Set<String> declared = constraints.names("properties");
        part.namedChildren("properties").forEach((name, schema) -> {
            JsonNode content = schema.node().value();
            boolean isShared = MemberSchemaFinder.ofProperty(constraints, name).stream()
                    .anyMatch(own -> own.node().value().equals(content));
            boolean isFixed = constraints.absentProperties.contains(name)
                    || given.path(name).isValueNode();
            if (!isShared && !isFixed && !schema.isHidden()) {
                options.add(declared.contains(name), () -> violateProperty(name, schema));
            }
        });
        part.child("additionalProperties").ifPresent(rest -> {
            for (String name : declared) {
                if (part.property(name).isEmpty() && !constraints.absentProperties.contains(name)) {
                    options.natural.add(() -> violateProperty(name, rest));
                }
            }
            options.unusual.add(() -> violateProperty("other", rest));
        });
        part.item(0)
                .ifPresent(item -> options.natural.add(forType("array", () -> {
                    addBound(new NumberBound("minItems", BigDecimal.ONE));
                    constraints.excludedByFirstItem.add(item);
                })));
        if (part.child("contains").isPresent()) {
            options.unusual.add(forType("array", () -> addBound(new NumberBound("maxItems", BigDecimal.ZERO))));
        }
        part.child("unevaluatedProperties")
                .ifPresent(rest -> options.unusual.add(() -> violateProperty("other", rest)));
        part.namedChildren("patternProperties")
                .forEach((pattern, schema) -> options.unusual.add(() -> violatePattern(pattern, schema)));
        part.namedChildren("dependentSchemas")
                .forEach((name, schema) -> options.unusual.add(forType("object", () -> {
                    constraints.required.add(name);
                    constraints.excluded.add(schema);
                })));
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
        List<Schema> excluded = constraints.excludedByProperty.computeIfAbsent(name, first -> new ArrayList<>());
        excluded.add(schema);
    }

    private void violatePattern(String pattern, Schema schema) {
        String name = RegexStringGenerator.generate(List.of(pattern), 1, Integer.MAX_VALUE, random, 0);
        if (name != null) {
            violateProperty(name, schema);
        }
    }

    private void addCompositionOptions(Schema part, Options options, boolean allowUnusual, int level) {
        part.child("not").ifPresent(negated -> options.natural.add(() -> constraints.add(negated)));
        for (String keyword : SchemaKeywords.CHOICES) {
            List<Schema> branches = part.children(keyword);
            if (!branches.isEmpty() && level < MAX_CHOICE_DEPTH) {
                options.natural.add(() -> branches.forEach(branch -> negate(branch, allowUnusual, level + 1)));
            }
        }
    }
}
