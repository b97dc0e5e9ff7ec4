package dev.parley.mock.internal.needs;

import com.fasterxml.jackson.databind.JavaType;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.json.Json;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Detects a property whose Java type clearly cannot hold the JSON type in the spec. All scalars are compatible, because
 * Jackson coerces them.
 */
record TypeFit(JacksonView jackson, Layout layout) {
    private static final Set<String> SCALARS = Set.of("string", "number", "boolean");
    private static final Set<Class<?>> SCALAR_CLASSES =
            Set.of(String.class, Boolean.class, Character.class, UUID.class, URI.class);

    void require(JavaType type, List<Object> place) {
        if (type.hasRawClass(Optional.class)) {
            require(type.containedTypeOrUnknown(0), place);
            return;
        }
        Set<String> sent = new TreeSet<>(layout.types(place));
        sent.remove("null");
        Set<String> held = held(type);
        if (sent.isEmpty() || held.isEmpty()) {
            return;
        }
        if (Collections.disjoint(sent, held) && (isJdk(type) || jackson.isPlain(type))) {
            throw new ParleyException(
                    Places.of(place) + " is "
                            + sent.stream().map(Json::withArticle).collect(Collectors.joining(" or ")) + ", which "
                            + type.getRawClass().getSimpleName()
                            + " cannot hold. Change that type; or, if your ObjectMapper is set up to read it, name the fields instead.");
        }
        if (held.contains("array") && sent.contains("array")) {
            require(type.getContentType(), Layout.below(place, Places.EVERY));
        }
    }

    /** Empty if the class does not determine the JSON type, as for a date, a wrapper or an interface. */
    private Set<String> held(JavaType type) {
        if (type.hasRawClass(byte[].class) || type.hasRawClass(char[].class)) {
            return Set.of("array", "string");
        }
        if (type.isContainerType()) {
            return isJdk(type) ? Set.of(type.isMapLikeType() ? "object" : "array") : Set.of();
        }
        if (type.isPrimitive()
                || type.isEnumType()
                || SCALAR_CLASSES.contains(type.getRawClass())
                || (isJdk(type) && type.isTypeOrSubTypeOf(Number.class))) {
            return SCALARS;
        }
        return type.isAbstract()
                        || type.hasGenericTypes()
                        || jackson.properties(type).isEmpty()
                ? Set.of()
                : Set.of("object");
    }

    private static boolean isJdk(JavaType type) {
        return type.isPrimitive()
                || type.isArrayType()
                || type.getRawClass().getName().startsWith("java.");
    }
}
