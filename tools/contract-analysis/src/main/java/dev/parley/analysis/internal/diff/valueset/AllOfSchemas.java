package dev.parley.analysis.internal.diff.valueset;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Schemas that all apply to one value, with queries that combine their own keywords. */
public record AllOfSchemas(List<Schema> list) {
    public static AllOfSchemas of(List<Schema> schemas) {
        if (schemas.size() == 1) {
            return new AllOfSchemas(
                    schemas.get(0).children("allOf").isEmpty()
                            ? schemas
                            : schemas.get(0).flattenAllOf());
        }
        Set<Schema> all = new LinkedHashSet<>();
        schemas.forEach(schema -> all.addAll(schema.flattenAllOf()));
        return new AllOfSchemas(List.copyOf(all));
    }

    public Set<JsonValueKind> kinds() {
        Set<JsonValueKind> kinds = EnumSet.allOf(JsonValueKind.class);
        list.forEach(part -> kinds.retainAll(JsonValueKind.allowedBy(part)));
        return kinds;
    }

    /** Returns the value of a simple keyword from each schema that has it. */
    public List<JsonNode> keywordValues(String keyword) {
        List<JsonNode> found = new ArrayList<>(1);
        for (Schema part : list) {
            if (part.keywords().has(keyword)) {
                found.add(part.keywords().get(keyword));
            }
        }
        return found;
    }

    public List<String> texts(String keyword) {
        return keywordValues(keyword).stream().map(JsonNode::asText).distinct().toList();
    }

    public boolean has(String keyword) {
        return !keywordValues(keyword).isEmpty();
    }

    public int lowerLimit(String keyword) {
        return keywordValues(keyword).stream()
                .mapToInt(JsonNode::intValue)
                .max()
                .orElse(0);
    }

    public int upperLimit(String keyword) {
        return keywordValues(keyword).stream()
                .mapToInt(JsonNode::intValue)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    public List<Schema> children(String keyword) {
        List<Schema> found = new ArrayList<>();
        list.forEach(part -> part.child(keyword).ifPresent(found::add));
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
        keywordValues("required").forEach(listed -> listed.forEach(name -> names.add(name.asText())));
        return names;
    }

    /** Returns the values of one {@code const} or {@code enum}. Every valid value is among them. */
    public Optional<List<JsonNode>> enumValues() {
        return has("const")
                ? Optional.of(keywordValues("const").subList(0, 1))
                : keywordValues("enum").stream()
                        .findFirst()
                        .map(values -> Json.values(values).toList());
    }

    public boolean isHiddenProperty(String name) {
        return list.stream()
                .map(part -> part.namedChildren("properties").get(name))
                .anyMatch(property -> property != null && property.isHidden());
    }

    public static boolean allAllow(List<Schema> schemas, JsonNode value) {
        return schemas.stream().allMatch(schema -> schema.allows(value));
    }

    public static boolean allowNothing(List<Schema> schemas) {
        return schemas.stream()
                .anyMatch(schema -> schema.flattenAllOf().stream().anyMatch(AllOfSchemas::isAlwaysFalse));
    }

    private static boolean isAlwaysFalse(Schema schema) {
        return schema.isFalse()
                || schema.child("not")
                        .map(Schema::node)
                        .map(SpecNode::value)
                        .filter(not -> not.booleanValue() || (not.isObject() && not.isEmpty()))
                        .isPresent();
    }

    public static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
