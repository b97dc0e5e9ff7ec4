package dev.parley.mock.internal.stateful.collection;

import static dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher.normalize;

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
        ResourceBodyLocation whole = new ResourceBodyLocation(List.of(), body);
        return body.propertyNames().stream()
                .filter(name -> !isOwnField.test(name) && isWrapper(name, body, noun, isOwnField))
                .findFirst()
                .map(name -> whole.child(name).unwrapped(noun, isOwnField))
                .orElse(whole);
    }

    /** Finds the array that is most similar to a list of resources with these fields. */
    static Optional<ResourceBodyLocation> ofList(SchemaShape body, String noun, Set<String> fields) {
        if (body.mayBe("array")) {
            return Optional.of(new ResourceBodyLocation(List.of(), body));
        }
        // A single resource, as at /user next to /users/{id}, may also contain arrays.
        if (FuzzyNameMatcher.findSimilar("id", body.propertyNames()).isPresent()
                && fields.containsAll(body.propertyNames())) {
            return Optional.empty();
        }
        List<ResourceBodyLocation> arrays = new ArrayList<>();
        new ResourceBodyLocation(List.of(), body).addArrays(arrays);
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

    public ResourceBodyLocation child(String name) {
        List<String> longer = Stream.concat(path.stream(), Stream.of(name)).toList();
        return new ResourceBodyLocation(longer, shape.property(name));
    }

    /** Returns a body that contains only this value. */
    public JsonNode wrap(JsonNode value) {
        JsonNode body = value;
        for (int i = path.size() - 1; i >= 0; i--) {
            body = Json.object().set(path.get(i), body);
        }
        return body;
    }

    /** A wrapper has two of three signs: a typical name, only metadata as siblings, and the id inside it. */
    private static boolean isWrapper(String name, SchemaShape body, String noun, Predicate<String> isOwnField) {
        Set<String> names = body.propertyNames();
        Set<String> inner = body.property(name).propertyNames();
        if (!body.property(name).mayBe("object") || names.stream().anyMatch(field -> isId(field, noun))) {
            return false;
        }
        boolean isNamed = WRAPPER_NAMES.contains(normalize(name)) || isNoun(name, noun);
        boolean isAlone =
                names.stream().allMatch(other -> other.equals(name) || METADATA_NAMES.contains(normalize(other)));
        boolean isResource = inner.stream()
                        .anyMatch(field -> isId(field, noun) || RestResourceSchema.ID_NAMES.contains(normalize(field)))
                || (!inner.isEmpty() && inner.stream().allMatch(isOwnField));
        return isNamed ? isAlone || isResource : isAlone && isResource;
    }

    private static boolean isId(String field, String noun) {
        return normalize(field).equals("id") || FuzzyNameMatcher.isIdOf(field, noun);
    }

    /** There may be a second wrapper, as in {@code data.castle}, but no third. */
    private ResourceBodyLocation unwrapped(String noun, Predicate<String> isOwnField) {
        Set<String> names = shape.propertyNames();
        for (String name : names) {
            if (names.size() == 1
                    && !isOwnField.test(name)
                    && isNoun(name, noun)
                    && shape.property(name).mayBe("object")) {
                return child(name);
            }
        }
        return this;
    }

    private static boolean isNoun(String name, String noun) {
        return !noun.isEmpty() && FuzzyNameMatcher.stem(name).endsWith(noun);
    }

    private void addArrays(List<ResourceBodyLocation> arrays) {
        for (String name : shape.propertyNames()) {
            if (METADATA_NAMES.contains(normalize(name)) && !normalize(name).equals("messages")) {
                continue;
            }
            ResourceBodyLocation inner = child(name);
            if (inner.shape.mayBe("array")) {
                arrays.add(inner);
            } else if (path.isEmpty()) {
                inner.addArrays(arrays);
            }
        }
    }

    private int similarity(String noun, Set<String> fields) {
        String name = path.get(path.size() - 1);
        Set<String> itemFields = shape.item(0).propertyNames();
        int shared = (int) itemFields.stream().filter(fields::contains).count();
        boolean hasListName = isNoun(name, noun) || LIST_NAMES.contains(normalize(name));
        return (shared * 2 >= itemFields.size() ? shared * 2 : 0) + (hasListName ? 100 : 0) - path.size() + 1;
    }
}
