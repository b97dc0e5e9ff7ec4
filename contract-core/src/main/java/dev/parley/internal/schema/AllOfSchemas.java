package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Schemas that all apply to one value, with queries that combine their own keywords. The mock's first response waits
 * for the limits, so they are loops: streams of ints take milliseconds to load.
 */
public class AllOfSchemas {
    private final List<Schema> list;

    /** Takes the schemas as they are, without the members of their {@code allOf}. */
    public AllOfSchemas(List<Schema> list) {
        this.list = list;
    }

    /** Returns the schemas and, recursively, the members of their {@code allOf}. */
    public static AllOfSchemas of(List<Schema> schemas) {
        if (schemas.size() == 1 && schemas.get(0).children("allOf").isEmpty()) {
            return new AllOfSchemas(schemas);
        }
        Set<Schema> all = new LinkedHashSet<>();
        schemas.forEach(schema -> all.addAll(schema.flattenAllOf()));
        return new AllOfSchemas(List.copyOf(all));
    }

    public List<Schema> list() {
        return list;
    }

    /** Returns every value of a keyword that does not hold a subschema. */
    public List<JsonNode> values(String keyword) {
        List<JsonNode> found = new ArrayList<>(1);
        for (Schema part : list) {
            if (part.keywords().has(keyword)) {
                found.add(part.keywords().get(keyword));
            }
        }
        return found;
    }

    public List<String> texts(String keyword) {
        return values(keyword).stream().map(JsonNode::asText).distinct().toList();
    }

    public boolean has(String keyword) {
        return !values(keyword).isEmpty();
    }

    /** Returns the schemas that have at least one of these keywords. */
    public List<Schema> withAny(List<String> keywords) {
        return list.stream()
                .filter(part -> keywords.stream().anyMatch(part.node()::has))
                .toList();
    }

    /** Whether every {@code type} keyword allows this type. */
    public boolean allowsType(String type) {
        return list.stream().allMatch(part -> part.allowsType(type));
    }

    /** Returns the strictest value of a lower limit such as {@code minItems}. */
    public int lowerLimit(String keyword) {
        int limit = 0;
        for (JsonNode value : values(keyword)) {
            limit = Math.max(limit, value.intValue());
        }
        return limit;
    }

    /** Returns the strictest value of an upper limit such as {@code maxItems}. */
    public int upperLimit(String keyword) {
        int limit = Integer.MAX_VALUE;
        for (JsonNode value : values(keyword)) {
            limit = Math.min(limit, value.intValue());
        }
        return limit;
    }

    /** Returns the declared bounds on a "number", or on the size of a "string", "array" or "object". */
    public List<NumberBound> bounds(String type) {
        List<NumberBound> bounds = new ArrayList<>();
        for (String keyword : SchemaKeywords.BOUNDS) {
            if (SchemaKeywords.typeOf(keyword).equals(type)) {
                values(keyword).forEach(value -> bounds.add(new NumberBound(keyword, value.decimalValue())));
            }
        }
        return bounds;
    }

    /** Returns the values of one {@code const} or {@code enum}. Every valid value is among them. */
    public Optional<List<JsonNode>> enumValues() {
        if (has("const")) {
            return Optional.of(values("const").subList(0, 1));
        }
        return has("enum") ? Optional.of(Json.values(values("enum").get(0)).toList()) : Optional.empty();
    }

    /** Returns every subschema of a keyword such as {@code items}. */
    public List<Schema> children(String keyword) {
        List<Schema> found = new ArrayList<>();
        list.forEach(part -> found.addAll(part.subschemas(keyword)));
        return found;
    }

    /** Returns the keys of {@code properties} or {@code patternProperties}. */
    public Set<String> names(String keyword) {
        Set<String> names = new LinkedHashSet<>();
        list.forEach(part -> names.addAll(part.namedChildren(keyword).keySet()));
        return names;
    }

    public Set<String> required() {
        Set<String> names = new LinkedHashSet<>();
        list.forEach(part -> names.addAll(part.required()));
        return names;
    }

    /** Returns the schemas that {@code properties} declares for this name. */
    public List<Schema> declarationsOf(String name) {
        return list.stream().flatMap(part -> part.property(name).stream()).toList();
    }

    public boolean isHiddenProperty(String name) {
        return declarationsOf(name).stream().anyMatch(Schema::isHidden);
    }

    /** Returns the length of the longest {@code prefixItems}. */
    public int prefixLength() {
        int longest = 0;
        for (Schema part : list) {
            longest = Math.max(longest, part.children("prefixItems").size());
        }
        return longest;
    }

    /** Whether one of the schemas allows null regardless of its subschemas. */
    public boolean hasNullableComposition() {
        return list.stream().anyMatch(Schema::isNullableComposition);
    }

    public static boolean allAllow(List<Schema> schemas, JsonNode value) {
        for (Schema schema : schemas) {
            if (!schema.allows(value)) {
                return false;
            }
        }
        return true;
    }

    /** Whether one of the schemas is, or includes, {@code false} or {@code not: {}}. */
    public static boolean allowNothing(List<Schema> schemas) {
        Predicate<Schema> allowsNothing = part ->
                part.isFalse() || part.child("not").filter(Schema::isTrue).isPresent();
        return schemas.stream()
                .anyMatch(schema -> schema.flattenAllOf().stream().anyMatch(allowsNothing));
    }

    /** Concatenates two lists, without duplicates. */
    public static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
