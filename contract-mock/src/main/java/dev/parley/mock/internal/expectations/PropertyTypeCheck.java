package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.databind.JavaType;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import java.net.URI;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;

/** Detects a Java type that clearly cannot hold its property's JSON type. Jackson coerces any scalar to another. */
record PropertyTypeCheck(JacksonPropertyInspector jackson, BodySchemaLookup body) {
    private static final Set<String> SCALARS = Set.of("string", "number", "boolean");
    private static final Set<Class<?>> SCALAR_CLASSES =
            Set.of(String.class, Boolean.class, Character.class, UUID.class, URI.class);

    void requireCompatible(JavaType type, JsonPath path) {
        if (type.hasRawClass(Optional.class)) {
            requireCompatible(type.containedTypeOrUnknown(0), path);
            return;
        }
        Set<String> sent = new TreeSet<>(body.types(path));
        sent.remove("null");
        Set<String> accepted = acceptedJsonTypes(type);
        if (sent.isEmpty() || accepted.isEmpty()) {
            return;
        }
        if (Collections.disjoint(sent, accepted) && (isJdk(type) || jackson.usesDefaultJsonType(type))) {
            String types = sent.stream().map(Json::withArticle).collect(Collectors.joining(" or "));
            throw new ParleyException(path + " is " + types + ", which "
                    + type.getRawClass().getSimpleName() + " cannot hold. Change that type; or, "
                    + "if your ObjectMapper is set up to read it, name the fields instead.");
        }
        if (accepted.contains("array") && sent.contains("array")) {
            requireCompatible(type.getContentType(), path.child(JsonPath.ANY_INDEX));
        }
    }

    /** Empty if the class does not determine the JSON type, as for a date, a wrapper or an interface. */
    private Set<String> acceptedJsonTypes(JavaType type) {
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
        boolean isUndetermined = type.isAbstract() || type.hasGenericTypes();
        return isUndetermined || jackson.properties(type).isEmpty() ? Set.of() : Set.of("object");
    }

    private static boolean isJdk(JavaType type) {
        Class<?> raw = type.getRawClass();
        return raw.isPrimitive() || raw.isArray() || raw.getName().startsWith("java.");
    }
}
