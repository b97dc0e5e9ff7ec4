package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Shape;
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
record Layout(List<String> path, Shape shape) {
    private static final Set<String> WRAPPERS =
            Names.of("data result item resource payload response value record entity");
    private static final Set<String> LISTS = Names.of(
            "data results result items value values records content entries elements list resources objects entities");
    private static final Set<String> BESIDE = Names.of(
            "meta metadata links selfurl included includes success ok error errors messages message status code requestid jsonapi warnings");

    /** @param isOwnField whether the resource itself has a field of that name, which then is not a wrapper */
    static Layout ofOne(Shape body, String noun, Predicate<String> isOwnField) {
        return body.propertyNames().stream()
                .filter(name -> !isOwnField.test(name) && isWrapper(name, body, noun, isOwnField))
                .findFirst()
                .map(name -> within(name, body.property(name), noun, isOwnField))
                .orElseGet(() -> new Layout(List.of(), body));
    }

    /** Finds the array that is most similar to a list of resources with these fields. */
    static Optional<Layout> ofMany(Shape body, String noun, Set<String> fields) {
        if (body.mayBe("array")) {
            return Optional.of(new Layout(List.of(), body));
        }
        // A single resource, as at /user next to /users/{id}, may also contain arrays.
        if (Names.like("id", body.propertyNames()).isPresent() && fields.containsAll(body.propertyNames())) {
            return Optional.empty();
        }
        List<Layout> arrays = new ArrayList<>();
        addArrays(new Layout(List.of(), body), arrays);
        return arrays.stream()
                .filter(array -> array.likeness(noun, fields) > 1)
                .max(Comparator.comparingInt(array -> array.likeness(noun, fields)));
    }

    JsonNode in(JsonNode body) {
        JsonNode value = body;
        for (String key : path) {
            value = value.path(key);
        }
        return value;
    }

    /** Returns a body that contains only this value. */
    JsonNode around(JsonNode value) {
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
    private static boolean isWrapper(String name, Shape body, String noun, Predicate<String> isOwnField) {
        Set<String> names = body.propertyNames();
        Set<String> inner = body.property(name).propertyNames();
        if (!body.property(name).mayBe("object") || names.stream().anyMatch(field -> isId(field, noun))) {
            return false;
        }
        boolean isNamed = WRAPPERS.contains(Names.plain(name)) || isNoun(name, noun);
        boolean isAlone = names.stream().allMatch(other -> other.equals(name) || BESIDE.contains(Names.plain(other)));
        boolean isResource =
                inner.stream().anyMatch(field -> isId(field, noun) || Form.ID_NAMES.contains(Names.plain(field)))
                        || (!inner.isEmpty() && inner.stream().allMatch(isOwnField));
        return isNamed ? isAlone || isResource : isAlone && isResource;
    }

    private static boolean isId(String field, String noun) {
        return Names.plain(field).equals("id") || Names.isIdOf(field, noun);
    }

    /** There may be a second wrapper, as in {@code data.castle}, but no third. */
    private static Layout within(String outer, Shape inner, String noun, Predicate<String> isOwnField) {
        for (String name : inner.propertyNames()) {
            if (inner.propertyNames().size() == 1
                    && !isOwnField.test(name)
                    && isNoun(name, noun)
                    && inner.property(name).mayBe("object")) {
                return new Layout(List.of(outer, name), inner.property(name));
            }
        }
        return new Layout(List.of(outer), inner);
    }

    private static boolean isNoun(String name, String noun) {
        return !noun.isEmpty() && Names.stem(name).endsWith(noun);
    }

    private static void addArrays(Layout at, List<Layout> arrays) {
        for (String name : at.shape.propertyNames()) {
            Layout inner =
                    new Layout(Stream.concat(at.path.stream(), Stream.of(name)).toList(), at.shape.property(name));
            if (BESIDE.contains(Names.plain(name)) && !Names.plain(name).equals("messages")) {
                continue;
            }
            if (inner.shape.mayBe("array")) {
                arrays.add(inner);
            } else if (at.path.isEmpty()) {
                addArrays(inner, arrays);
            }
        }
    }

    private int likeness(String noun, Set<String> fields) {
        String name = path.get(path.size() - 1);
        Set<String> own = shape.item(0).propertyNames();
        int shared = (int) own.stream().filter(fields::contains).count();
        return (shared * 2 >= own.size() ? shared * 2 : 0)
                + (isNoun(name, noun) || LISTS.contains(Names.plain(name)) ? 100 : 0)
                - path.size()
                + 1;
    }
}
