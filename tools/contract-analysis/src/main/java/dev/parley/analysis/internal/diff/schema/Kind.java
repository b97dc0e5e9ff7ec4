package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The JSON types. An integer is treated as a number that is a multiple of 1. */
enum Kind {
    STRING,
    NUMBER,
    BOOLEAN,
    OBJECT,
    ARRAY,
    NULL;

    static Kind of(JsonNode value) {
        return named(Json.type(value));
    }

    /** Returns the types that a schema's own {@code type} keyword allows. */
    static Set<Kind> allowedBy(Schema schema) {
        JsonNode types = schema.keywords().path("type");
        Set<Kind> kinds = types.isEmpty() && !schema.isFalse() ? EnumSet.allOf(Kind.class) : EnumSet.noneOf(Kind.class);
        types.forEach(type -> kinds.add(named(type.asText())));
        return kinds;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static Kind named(String type) {
        return type.equals("integer") ? NUMBER : valueOf(type.toUpperCase(Locale.ROOT));
    }
}
