package dev.parley.analysis.internal.diff.valueset;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Checks whether two schemas have the same keywords and structure, ignoring the names of references. This decides most
 * of a spec diff. It visits each schema graph once and without recursion, so cycles cost nothing extra.
 */
public final class StructuralSchemaEquality {
    /** The other assertions have valid forms that {@link Schema#keywords} omits or renames. */
    private static final List<String> ALWAYS_KEPT_KEYWORDS =
            Text.words("type enum pattern required multipleOf minLength maxLength minItems maxItems minProperties"
                    + " maxProperties minContains maxContains");

    private record SchemaPair(Schema one, Schema other) {}

    private final Map<SchemaPair, Boolean> cache = new HashMap<>();

    public final DiscriminatorSubtypes subtypes = new DiscriminatorSubtypes();

    public boolean isAmong(Schema schema, List<Schema> others) {
        return others.stream().anyMatch(other -> areEqual(other, schema));
    }

    public boolean areEqual(Schema one, Schema other) {
        SchemaPair first = new SchemaPair(dereference(one), dereference(other));
        if (!cache.containsKey(first)) {
            compute(first);
        }
        return cache.getOrDefault(first, false);
    }

    public boolean areEqual(List<Schema> some, List<Schema> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> areEqual(some.get(i), others.get(i)));
    }

    /** Assumes that all reachable pairs are equal, then marks as unequal each pair that leads to a difference. */
    private void compute(SchemaPair first) {
        Map<SchemaPair, List<SchemaPair>> parents = new HashMap<>();
        Deque<SchemaPair> pending = new ArrayDeque<>(List.of(first));
        Deque<SchemaPair> differing = new ArrayDeque<>();
        cache.put(first, true);
        while (!pending.isEmpty()) {
            SchemaPair pair = pending.remove();
            List<SchemaPair> children = new ArrayList<>();
            if (!pair.one().equals(pair.other()) && !areShallowlyEqual(pair.one(), pair.other(), children)) {
                differing.add(pair);
                continue;
            }
            for (SchemaPair child : children) {
                parents.computeIfAbsent(child, same -> new ArrayList<>(1)).add(pair);
                Boolean isEqual = cache.putIfAbsent(child, true);
                if (isEqual == null) {
                    pending.add(child);
                } else if (!isEqual) {
                    differing.add(pair);
                }
            }
        }
        while (!differing.isEmpty()) {
            SchemaPair pair = differing.remove();
            if (Boolean.TRUE.equals(cache.put(pair, false))) {
                differing.addAll(parents.getOrDefault(pair, List.of()));
            }
        }
    }

    private boolean areShallowlyEqual(Schema one, Schema other, List<SchemaPair> children) {
        try {
            return one.isFalse() == other.isFalse()
                    && one.isNullableComposition() == other.isNullableComposition()
                    && hasKeywordsOf(one, other)
                    && hasKeywordsOf(other, one)
                    && malformedKeywords(one).equals(malformedKeywords(other))
                    && pairSubschemas(one, other, children)
                    && pairDiscriminators(one, other, children);
        } catch (InvalidSpecException flaw) {
            // A schema that cannot be read is equal to no other.
            return false;
        }
    }

    private static boolean hasKeywordsOf(Schema one, Schema other) {
        for (Map.Entry<String, JsonNode> keyword : other.keywords().properties()) {
            JsonNode ofOne = one.keywords().path(keyword.getKey());
            if (!SchemaKeywords.DOCUMENTATION.contains(keyword.getKey()) && !ofOne.equals(keyword.getValue())) {
                return false;
            }
        }
        return true;
    }

    private static boolean pairSubschemas(Schema one, Schema other, List<SchemaPair> children) {
        return SchemaKeywords.APPLICATORS.stream()
                .allMatch(keyword -> SchemaKeywords.is(SchemaKeywords.Role.SCHEMA_MAP, keyword)
                        ? pair(one.namedChildren(keyword), other.namedChildren(keyword), children)
                        : pair(one.subschemas(keyword), other.subschemas(keyword), children));
    }

    private boolean pairDiscriminators(Schema one, Schema other, List<SchemaPair> children) {
        if (!one.node().has("discriminator") && !other.node().has("discriminator")) {
            return true;
        }
        Discriminator ofOne = one.discriminator().orElse(null);
        Discriminator ofOther = other.discriminator().orElse(null);
        if (ofOne == null || ofOther == null) {
            return ofOne == null && ofOther == null && pair(subtypes.of(one), subtypes.of(other), children);
        }
        return ofOne.property().equals(ofOther.property())
                && ofOne.isClosed() == ofOther.isClosed()
                && pair(
                        ofOne.fallback().stream().toList(),
                        ofOther.fallback().stream().toList(),
                        children)
                && pair(BranchingKeyword.tagsInUse(one, ofOne), BranchingKeyword.tagsInUse(other, ofOther), children);
    }

    private static boolean pair(Map<String, Schema> some, Map<String, Schema> others, List<SchemaPair> children) {
        if (!some.keySet().equals(others.keySet())) {
            return false;
        }
        some.forEach((name, schema) ->
                children.add(new SchemaPair(dereference(schema), dereference(requireNonNull(others.get(name))))));
        return true;
    }

    private static boolean pair(List<Schema> some, List<Schema> others, List<SchemaPair> children) {
        for (int i = 0; i < some.size() && some.size() == others.size(); i++) {
            children.add(new SchemaPair(dereference(some.get(i)), dereference(others.get(i))));
        }
        return some.size() == others.size();
    }

    /** Returns the target of a schema that consists only of a reference. */
    public static Schema dereference(Schema schema) {
        Schema target = schema;
        try {
            for (int hops = 0; hops < InputLimits.DEPTH && isOnlyReference(target.node()); hops++) {
                target = target.children("allOf").get(0);
            }
        } catch (InvalidSpecException flaw) {
            // The caller gets the same error when it reads the schema.
        }
        return target;
    }

    private static boolean isOnlyReference(SpecNode node) {
        return node.isReference() && node.value().size() == 1;
    }

    /** Resolves references, so that all references to one pair of definitions share a proof. */
    public static List<Schema> dereferenceAll(List<Schema> schemas) {
        // A boolean schema is a new object on every access. Next to a cycle, it would create new claims forever.
        return schemas.stream()
                .filter(schema -> schemas.size() == 1
                        || schema.isFalse()
                        || schema.node().value().isObject())
                .map(StructuralSchemaEquality::dereference)
                .distinct()
                .toList();
    }

    /** Returns the malformed keywords that the validator ignores, as they are written. */
    public static JsonNode malformedKeywords(Schema schema) {
        ObjectNode malformed = Json.object();
        SpecNode node = schema.node();
        if (node.isReference() && !node.specVersion().hasFullJsonSchema()) {
            return malformed;
        }
        if (node.exists() && !node.value().isObject() && !node.value().isBoolean()) {
            malformed.set("schema", node.value());
        }
        for (Map.Entry<String, JsonNode> keyword : node.value().properties()) {
            if (isMalformed(schema, keyword.getKey(), keyword.getValue())) {
                malformed.set(keyword.getKey(), keyword.getValue());
            }
        }
        return malformed;
    }

    private static boolean isMalformed(Schema schema, String keyword, JsonNode value) {
        if (keyword.equals("required") && value.isBoolean()) {
            return value.booleanValue() && !schema.node().has("in");
        }
        if (keyword.equals("minimum") || keyword.equals("maximum")) {
            return !value.isNumber();
        }
        if (keyword.equals("patternProperties")) {
            return schema.namedChildren(keyword).size() != value.size();
        }
        return SchemaKeywords.is(SchemaKeywords.Role.SCHEMA_LIST, keyword)
                ? !value.isArray()
                : ALWAYS_KEPT_KEYWORDS.contains(keyword) && !schema.keywords().has(keyword);
    }
}
