package dev.parley.analysis.internal.diff.valueset;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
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
        return valueOf(Json.type(value).toUpperCase(Locale.ROOT));
    }

    /** Returns the types that the schemas' own {@code type} keywords allow. */
    public static Set<JsonValueKind> allowedBy(AllOfSchemas parts) {
        Set<JsonValueKind> kinds = EnumSet.allOf(JsonValueKind.class);
        boolean hasFalse = parts.list().stream().anyMatch(Schema::isFalse);
        kinds.removeIf(kind -> hasFalse || !parts.allowsType(kind == NUMBER ? "integer" : kind.typeName()));
        return kinds;
    }

    public String typeName() {
        return EnumNames.of(this);
    }
}
