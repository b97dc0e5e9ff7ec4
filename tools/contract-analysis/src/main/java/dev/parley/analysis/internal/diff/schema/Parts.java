package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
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
record Parts(List<Schema> list) {
    static Parts of(List<Schema> schemas) {
        if (schemas.size() == 1) {
            return new Parts(
                    schemas.get(0).children("allOf").isEmpty()
                            ? schemas
                            : schemas.get(0).conjuncts());
        }
        Set<Schema> all = new LinkedHashSet<>();
        schemas.forEach(schema -> all.addAll(schema.conjuncts()));
        return new Parts(List.copyOf(all));
    }

    Set<Kind> kinds() {
        Set<Kind> kinds = EnumSet.allOf(Kind.class);
        list.forEach(part -> kinds.retainAll(Kind.allowedBy(part)));
        return kinds;
    }

    /** Returns the value of a simple keyword from each schema that has it. */
    List<JsonNode> all(String keyword) {
        List<JsonNode> found = new ArrayList<>(1);
        for (Schema part : list) {
            if (part.keywords().has(keyword)) {
                found.add(part.keywords().get(keyword));
            }
        }
        return found;
    }

    List<String> texts(String keyword) {
        return all(keyword).stream().map(JsonNode::asText).distinct().toList();
    }

    boolean has(String keyword) {
        return !all(keyword).isEmpty();
    }

    int atLeast(String keyword) {
        return all(keyword).stream().mapToInt(JsonNode::intValue).max().orElse(0);
    }

    int atMost(String keyword) {
        return all(keyword).stream().mapToInt(JsonNode::intValue).min().orElse(Integer.MAX_VALUE);
    }

    List<Schema> children(String keyword) {
        List<Schema> found = new ArrayList<>();
        list.forEach(part -> part.child(keyword).ifPresent(found::add));
        return found;
    }

    /** Returns the keys of {@code properties} or {@code patternProperties}. */
    Set<String> names(String keyword) {
        Set<String> names = new LinkedHashSet<>();
        list.forEach(part -> names.addAll(part.named(keyword).keySet()));
        return names;
    }

    Set<String> required() {
        Set<String> names = new LinkedHashSet<>();
        all("required").forEach(listed -> listed.forEach(name -> names.add(name.asText())));
        return names;
    }

    /** Returns the values of one {@code const} or {@code enum}. Every valid value is among them. */
    Optional<List<JsonNode>> listed() {
        return has("const")
                ? Optional.of(all("const").subList(0, 1))
                : all("enum").stream()
                        .findFirst()
                        .map(values -> Json.values(values).toList());
    }

    boolean hides(String name) {
        return list.stream()
                .map(part -> part.named("properties").get(name))
                .anyMatch(property -> property != null && property.isHidden());
    }

    static boolean admit(List<Schema> schemas, JsonNode value) {
        return schemas.stream().allMatch(schema -> schema.admits(value));
    }

    static boolean admitNothing(List<Schema> schemas) {
        return schemas.stream().anyMatch(schema -> schema.conjuncts().stream().anyMatch(Parts::isNever));
    }

    private static boolean isNever(Schema schema) {
        return schema.isFalse()
                || schema.child("not")
                        .map(Schema::node)
                        .map(Node::value)
                        .filter(not -> not.booleanValue() || (not.isObject() && not.isEmpty()))
                        .isPresent();
    }

    static <T> List<T> plus(List<T> some, List<T> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }
}
