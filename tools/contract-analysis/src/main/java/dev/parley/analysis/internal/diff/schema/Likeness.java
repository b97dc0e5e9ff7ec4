package dev.parley.analysis.internal.diff.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Limits;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks whether two schemas have the same keywords and structure, ignoring the names of references. This decides most
 * of a spec diff. It visits each schema graph once and without recursion, so cycles cost nothing extra.
 */
final class Likeness {
    private static final List<String> SINGLE = List.of(
            "items",
            "contains",
            "additionalProperties",
            "unevaluatedItems",
            "unevaluatedProperties",
            "propertyNames",
            "not",
            "if",
            "then",
            "else");
    private static final List<String> LISTS = List.of("allOf", "oneOf", "anyOf", "prefixItems");
    private static final List<String> MAPS = List.of("properties", "patternProperties", "dependentSchemas");
    private static final Set<String> PROSE = Set.of("title", "example", "examples");

    private record Pair(Schema one, Schema other) {}

    private final Map<Pair, Boolean> known = new HashMap<>();

    private final Heirs heirs;

    Likeness(Heirs heirs) {
        this.heirs = heirs;
    }

    boolean isAmong(Schema schema, List<Schema> others) {
        return others.stream().anyMatch(other -> holds(other, schema));
    }

    boolean holds(Schema one, Schema other) {
        Pair first = new Pair(bare(one), bare(other));
        if (!known.containsKey(first)) {
            settle(first);
        }
        return known.getOrDefault(first, false);
    }

    boolean holds(List<Schema> some, List<Schema> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> holds(some.get(i), others.get(i)));
    }

    /** Assumes that all reachable pairs are equal, then marks as unequal each pair that leads to a difference. */
    private void settle(Pair first) {
        Map<Pair, List<Pair>> parents = new HashMap<>();
        Deque<Pair> open = new ArrayDeque<>(List.of(first));
        Deque<Pair> differing = new ArrayDeque<>();
        known.put(first, true);
        while (!open.isEmpty()) {
            Pair pair = open.remove();
            List<Pair> children = new ArrayList<>();
            if (!pair.one().equals(pair.other()) && !agreeThemselves(pair.one(), pair.other(), children)) {
                differing.add(pair);
                continue;
            }
            for (Pair child : children) {
                parents.computeIfAbsent(child, same -> new ArrayList<>(1)).add(pair);
                Boolean isAlike = known.putIfAbsent(child, true);
                if (isAlike == null) {
                    open.add(child);
                } else if (!isAlike) {
                    differing.add(pair);
                }
            }
        }
        while (!differing.isEmpty()) {
            Pair pair = differing.remove();
            if (Boolean.TRUE.equals(known.put(pair, false))) {
                differing.addAll(parents.getOrDefault(pair, List.of()));
            }
        }
    }

    private boolean agreeThemselves(Schema one, Schema other, List<Pair> children) {
        try {
            return one.isFalse() == other.isFalse()
                    && one.overridesNull() == other.overridesNull()
                    && hasKeywordsOf(one, other)
                    && hasKeywordsOf(other, one)
                    && Remarks.malformed(one).equals(Remarks.malformed(other))
                    && pairSubschemas(one, other, children)
                    && pairTags(one, other, children);
        } catch (SpecFlaw flaw) {
            // A schema that cannot be read is equal to no other.
            return false;
        }
    }

    private static boolean hasKeywordsOf(Schema one, Schema other) {
        for (Map.Entry<String, JsonNode> keyword : other.keywords().properties()) {
            JsonNode own = one.keywords().path(keyword.getKey());
            if (!PROSE.contains(keyword.getKey()) && !own.equals(keyword.getValue())) {
                return false;
            }
        }
        return true;
    }

    private static boolean pairSubschemas(Schema one, Schema other, List<Pair> children) {
        for (String keyword : SINGLE) {
            if (!pair(
                    one.child(keyword).stream().toList(),
                    other.child(keyword).stream().toList(),
                    children)) {
                return false;
            }
        }
        return LISTS.stream().allMatch(keyword -> pair(one.children(keyword), other.children(keyword), children))
                && MAPS.stream().allMatch(keyword -> pair(one.named(keyword), other.named(keyword), children));
    }

    private boolean pairTags(Schema one, Schema other, List<Pair> children) {
        if (!one.node().has("discriminator") && !other.node().has("discriminator")) {
            return true;
        }
        Discriminator own = one.discriminator().orElse(null);
        Discriminator theirs = other.discriminator().orElse(null);
        if (own == null || theirs == null) {
            return own == null && theirs == null && pair(heirs.of(one), heirs.of(other), children);
        }
        return own.property().equals(theirs.property())
                && own.isClosed() == theirs.isClosed()
                && pair(
                        own.fallback().stream().toList(),
                        theirs.fallback().stream().toList(),
                        children)
                && pair(Fork.tagsInUse(one, own), Fork.tagsInUse(other, theirs), children);
    }

    private static boolean pair(Map<String, Schema> some, Map<String, Schema> others, List<Pair> children) {
        if (!some.keySet().equals(others.keySet())) {
            return false;
        }
        some.forEach((name, schema) -> children.add(new Pair(bare(schema), bare(requireNonNull(others.get(name))))));
        return true;
    }

    private static boolean pair(List<Schema> some, List<Schema> others, List<Pair> children) {
        for (int i = 0; i < some.size() && some.size() == others.size(); i++) {
            children.add(new Pair(bare(some.get(i)), bare(others.get(i))));
        }
        return some.size() == others.size();
    }

    /** Returns the target of a schema that consists only of a reference. */
    static Schema bare(Schema schema) {
        Schema bare = schema;
        try {
            for (int hops = 0;
                    hops < Limits.DEPTH
                            && bare.node().isReference()
                            && bare.node().value().size() == 1;
                    hops++) {
                bare = bare.children("allOf").get(0);
            }
        } catch (SpecFlaw flaw) {
            // The caller gets the same error when it reads the schema.
        }
        return bare;
    }
}
