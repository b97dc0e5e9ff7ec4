package dev.parley.analysis.internal.diff.valueset;

import dev.parley.internal.Reachability;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.EcmaRegex;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the schemas that apply to an object's properties and an array's items.
 *
 * @param mayEvaluate the "unevaluated" keywords skip what a subschema covers, if that subschema passes this test
 */
public record ChildSchemaLookup(AllOfSchemas parts, Predicate<Schema> mayEvaluate) {

    /** A sender's values must not be underestimated, so any branch that is not known to fail may cover a member. */
    public static ChildSchemaLookup of(SenderValueSet sent) {
        return new ChildSchemaLookup(sent.parts(), schema -> !sent.excluded().contains(schema));
    }

    public List<Schema> property(String name) {
        Predicate<String> matches = pattern -> EcmaRegex.of(pattern).isFoundIn(name);
        return propertySchemas(part -> part.namedChildren("properties").get(name), matches, matches);
    }

    /**
     * Returns the schemas for properties that are not declared by name.
     *
     * @param applies whether to include a pattern's schema
     * @param covers whether a pattern matches them, so that {@code additionalProperties} does not apply
     */
    public List<Schema> undeclaredProperties(Predicate<String> applies, Predicate<String> covers) {
        return propertySchemas(part -> null, applies, covers);
    }

    public List<Schema> item(int index) {
        List<Schema> found = new ArrayList<>();
        for (Schema part : parts.list()) {
            part.item(index).ifPresent(found::add);
            unevaluated(part, "unevaluatedItems", other -> other.item(index).isPresent())
                    .ifPresent(found::add);
        }
        return found;
    }

    /** Returns the schemas, plus all subschemas that their "unevaluated" keywords take into account. */
    public AllOfSchemas withEvaluatedSubschemas() {
        Set<Schema> all = new LinkedHashSet<>(parts.list());
        parts.list().stream().filter(ChildSchemaLookup::hasUnevaluated).forEach(part -> all.addAll(evaluators(part)));
        return new AllOfSchemas(List.copyOf(all));
    }

    public static boolean hasUnevaluated(Schema part) {
        return part.node().has("unevaluatedProperties") || part.node().has("unevaluatedItems");
    }

    private List<Schema> propertySchemas(
            Function<Schema, @Nullable Schema> named, Predicate<String> applies, Predicate<String> covers) {
        Predicate<Schema> describes = part -> named.apply(part) != null
                || part.namedChildren("patternProperties").keySet().stream().anyMatch(covers);
        Predicate<Schema> evaluates =
                describes.or(part -> part.child("additionalProperties").isPresent());
        List<Schema> found = new ArrayList<>();
        for (Schema part : parts.list()) {
            Optional.ofNullable(named.apply(part)).ifPresent(found::add);
            part.namedChildren("patternProperties").forEach((pattern, schema) -> {
                if (applies.test(pattern)) {
                    found.add(schema);
                }
            });
            if (!describes.test(part)) {
                part.child("additionalProperties").ifPresent(found::add);
            }
            unevaluated(part, "unevaluatedProperties", evaluates).ifPresent(found::add);
        }
        return found;
    }

    private Optional<Schema> unevaluated(Schema part, String keyword, Predicate<Schema> covers) {
        return part.child(keyword)
                .filter(schema -> evaluators(part).stream()
                        .noneMatch(other -> covers.test(other)
                                || (!other.equals(part) && other.child(keyword).isPresent())));
    }

    private Set<Schema> evaluators(Schema part) {
        List<String> keywords = List.of("dependentSchemas", "allOf", "oneOf", "anyOf", "if", "then", "else");
        Function<Schema, Collection<Schema>> next = schema ->
                schema.subschemas(keywords).stream().filter(mayEvaluate).toList();
        return Reachability.all(List.of(part), next);
    }
}
