package dev.parley.mock.internal.stateful.collection;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where a resource or a list of resources is in a body, for example under {@code data}.
 *
 * @param path the keys that lead to it; empty if it is the whole body
 */
public record ResourceBodyLocation(List<String> path, SchemaShape shape) {
    private static final Set<String> WRAPPER_NAMES =
            Text.wordSet("data result item resource payload response value record entity");
    private static final Set<String> LIST_NAMES = Text.wordSet(
            "data results result items value values records content entries elements list resources objects entities");
    private static final Set<String> METADATA_NAMES = Text.wordSet(
            "meta metadata links selfurl included includes success ok error errors messages message status code requestid jsonapi warnings");

    /** @param isOwnField whether the resource itself has a field of that name, which then is not a wrapper */
    static ResourceBodyLocation ofResource(SchemaShape body, String noun, Predicate<String> isOwnField) {
        return body.propertyNames().stream()
                .filter(name -> !isOwnField.test(name) && isWrapper(name, body, noun, isOwnField))
                .findFirst()
                .map(name -> insideWrapper(name, body.property(name), noun, isOwnField))
                .orElseGet(() -> new ResourceBodyLocation(List.of(), body));
    }

    /** Finds the array that is most similar to a list of resources with these fields. */
    public static Optional<ResourceBodyLocation> ofList(SchemaShape body, String noun, Set<String> fields) {
        if (body.mayBe("array")) {
            return Optional.of(new ResourceBodyLocation(List.of(), body));
        }
        // A single resource, as at /user next to /users/{id}, may also contain arrays.
        if (FuzzyNameMatcher.findSimilar("id", body.propertyNames()).isPresent()
                && fields.containsAll(body.propertyNames())) {
            return Optional.empty();
        }
        List<ResourceBodyLocation> arrays = new ArrayList<>();
        addArrays(new ResourceBodyLocation(List.of(), body), arrays);
        return arrays.stream()
                .filter(array -> array.similarity(noun, fields) > 1)
                .max(Comparator.comparingInt(array -> array.similarity(noun, fields)));
    }

    public JsonNode extract(JsonNode body) {
        JsonNode value = body;
        for (String key : path) {
            value = value.path(key);
        }
        return value;
    }

    /** Returns a body that contains only this value. */
    public JsonNode wrap(JsonNode value) {
        JsonNode body = value;
        for (int i = path.size() - 1; i >= 0; i--) {
            body = Json.object().set(path.get(i), body);
        }
        return body;
    }

    /**
     * A wrapper meets two of three conditions: it has a typical name, its siblings are only metadata, and it contains
     * the id.
     */
    private static boolean isWrapper(String name, SchemaShape body, String noun, Predicate<String> isOwnField) {
        Set<String> names = body.propertyNames();
        Set<String> inner = body.property(name).propertyNames();
        if (!body.property(name).mayBe("object") || names.stream().anyMatch(field -> isId(field, noun))) {
            return false;
        }
        boolean isNamed = WRAPPER_NAMES.contains(FuzzyNameMatcher.normalize(name)) || isNoun(name, noun);
        boolean isAlone = names.stream()
                .allMatch(other -> other.equals(name) || METADATA_NAMES.contains(FuzzyNameMatcher.normalize(other)));
        boolean isResource = inner.stream()
                        .anyMatch(field -> isId(field, noun)
                                || RestResourceSchema.ID_NAMES.contains(FuzzyNameMatcher.normalize(field)))
                || (!inner.isEmpty() && inner.stream().allMatch(isOwnField));
        return isNamed ? isAlone || isResource : isAlone && isResource;
    }

    private static boolean isId(String field, String noun) {
        return FuzzyNameMatcher.normalize(field).equals("id") || FuzzyNameMatcher.isIdOf(field, noun);
    }

    /** There may be a second wrapper, as in {@code data.castle}, but no third. */
    private static ResourceBodyLocation insideWrapper(
            String outer, SchemaShape inner, String noun, Predicate<String> isOwnField) {
        for (String name : inner.propertyNames()) {
            if (inner.propertyNames().size() == 1
                    && !isOwnField.test(name)
                    && isNoun(name, noun)
                    && inner.property(name).mayBe("object")) {
                return new ResourceBodyLocation(List.of(outer, name), inner.property(name));
            }
        }
        return new ResourceBodyLocation(List.of(outer), inner);
    }

    private static boolean isNoun(String name, String noun) {
        return !noun.isEmpty() && FuzzyNameMatcher.stem(name).endsWith(noun);
    }

    private static void addArrays(ResourceBodyLocation parent, List<ResourceBodyLocation> arrays) {
        for (String name : parent.shape.propertyNames()) {
            ResourceBodyLocation inner = new ResourceBodyLocation(
                    Stream.concat(parent.path.stream(), Stream.of(name)).toList(), parent.shape.property(name));
            if (METADATA_NAMES.contains(FuzzyNameMatcher.normalize(name))
                    && !FuzzyNameMatcher.normalize(name).equals("messages")) {
                continue;
            }
            if (inner.shape.mayBe("array")) {
                arrays.add(inner);
            } else if (parent.path.isEmpty()) {
                addArrays(inner, arrays);
            }
        }
    }

    private int similarity(String noun, Set<String> fields) {
        String name = path.get(path.size() - 1);
        Set<String> itemFields = shape.item(0).propertyNames();
        int shared = (int) itemFields.stream().filter(fields::contains).count();
        return (shared * 2 >= itemFields.size() ? shared * 2 : 0)
                + (isNoun(name, noun) || LIST_NAMES.contains(FuzzyNameMatcher.normalize(name)) ? 100 : 0)
                - path.size()
                + 1;
    }
}
