package dev.parley.analysis.internal.diff.valueset;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.EnumNames;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The JSON types. An integer is treated as a number that is a multiple of 1. */
public enum JsonValueKind {
    STRING,
    NUMBER,
    BOOLEAN,
    OBJECT,
    ARRAY,
    NULL;

    static JsonValueKind of(JsonNode value) {
        return ofTypeName(Json.type(value));
    }

    /** Returns the types that a schema's own {@code type} keyword allows. */
    static Set<JsonValueKind> allowedBy(Schema schema) {
        JsonNode types = schema.keywords().path("type");
        Set<JsonValueKind> kinds = types.isEmpty() && !schema.isFalse()
                ? EnumSet.allOf(JsonValueKind.class)
                : EnumSet.noneOf(JsonValueKind.class);
        types.forEach(type -> kinds.add(ofTypeName(type.asText())));
        return kinds;
    }

    public String typeName() {
        return EnumNames.of(this);
    }

    private static JsonValueKind ofTypeName(String type) {
        return type.equals("integer") ? NUMBER : valueOf(type.toUpperCase(Locale.ROOT));
    }
}
