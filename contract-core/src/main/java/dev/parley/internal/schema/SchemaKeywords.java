package dev.parley.internal.schema;

import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The keywords of JSON Schema, in one table. Generated values and the order of violations depend on its order. */
public final class SchemaKeywords {
    /** What a keyword's value is. */
    public enum Role {
        SCHEMA,
        SCHEMA_LIST,
        SCHEMA_MAP,
        /** A lower or upper bound on a number, or on the size of a string, array or object. */
        BOUND,
        /** Any other constraint. */
        ASSERTION,
        /** It describes the value without constraining it. */
        ANNOTATION
    }

    private enum Status {
        IN_3_0,
        NEW_IN_3_1,
        /** From an older draft. A {@link Schema} presents it under its 2020-12 name. */
        RENAMED,
        /** Its subschemas are not applied to the value. */
        NOT_APPLIED
    }

    /** Keywords that are alike. They apply to one JSON type, or to all if {@code type} is empty. */
    private record Row(Role role, String type, Status status, String names) {}

    private static final List<Row> TABLE = List.of(
            new Row(Role.SCHEMA, "array", Status.IN_3_0, "items"),
            new Row(Role.SCHEMA, "array", Status.NEW_IN_3_1, "contains unevaluatedItems"),
            new Row(Role.SCHEMA, "object", Status.IN_3_0, "additionalProperties"),
            new Row(Role.SCHEMA, "object", Status.NEW_IN_3_1, "unevaluatedProperties propertyNames"),
            new Row(Role.SCHEMA, "", Status.IN_3_0, "not"),
            new Row(Role.SCHEMA, "", Status.NEW_IN_3_1, "if then else"),
            new Row(Role.SCHEMA, "array", Status.RENAMED, "additionalItems"),
            new Row(Role.SCHEMA, "string", Status.NOT_APPLIED, "contentSchema"),
            new Row(Role.SCHEMA_LIST, "", Status.IN_3_0, "allOf oneOf anyOf"),
            new Row(Role.SCHEMA_LIST, "array", Status.NEW_IN_3_1, "prefixItems"),
            new Row(Role.SCHEMA_MAP, "object", Status.IN_3_0, "properties"),
            new Row(Role.SCHEMA_MAP, "object", Status.NEW_IN_3_1, "patternProperties dependentSchemas"),
            new Row(Role.SCHEMA_MAP, "object", Status.RENAMED, "dependencies"),
            new Row(Role.SCHEMA_MAP, "", Status.NOT_APPLIED, "$defs definitions"),
            new Row(Role.BOUND, "number", Status.IN_3_0, "minimum maximum exclusiveMinimum exclusiveMaximum"),
            new Row(Role.BOUND, "string", Status.IN_3_0, "minLength maxLength"),
            new Row(Role.BOUND, "array", Status.IN_3_0, "minItems maxItems"),
            new Row(Role.BOUND, "object", Status.IN_3_0, "minProperties maxProperties"),
            new Row(Role.ASSERTION, "", Status.IN_3_0, "$ref type enum format"),
            new Row(Role.ASSERTION, "", Status.NEW_IN_3_1, "const"),
            new Row(Role.ASSERTION, "number", Status.IN_3_0, "multipleOf"),
            new Row(Role.ASSERTION, "string", Status.IN_3_0, "pattern"),
            new Row(Role.ASSERTION, "array", Status.IN_3_0, "uniqueItems"),
            new Row(Role.ASSERTION, "array", Status.NEW_IN_3_1, "minContains maxContains"),
            new Row(Role.ASSERTION, "object", Status.IN_3_0, "required"),
            new Row(Role.ASSERTION, "object", Status.NEW_IN_3_1, "dependentRequired"),
            new Row(Role.ANNOTATION, "", Status.IN_3_0, "title description example default xml externalDocs"),
            new Row(Role.ANNOTATION, "", Status.IN_3_0, "deprecated readOnly writeOnly"),
            new Row(Role.ANNOTATION, "", Status.NEW_IN_3_1, "examples"));

    private static final Map<String, Row> ROWS = new LinkedHashMap<>();

    static {
        for (Row row : TABLE) {
            for (String name : Text.words(row.names())) {
                ROWS.put(name, row);
            }
        }
    }

    /** The values of {@code type}. */
    public static final List<String> TYPES = Text.words("object array string integer number boolean null");

    /** The keywords whose subschemas a {@link Schema} offers. */
    public static final List<String> APPLICATORS = withRole(Role.SCHEMA, Role.SCHEMA_LIST, Role.SCHEMA_MAP);

    public static final List<String> BOUNDS = withRole(Role.BOUND);
    public static final List<String> CHOICES = List.of("oneOf", "anyOf");
    public static final List<String> COMPOSITIONS = List.of("allOf", "oneOf", "anyOf");

    /** The keywords whose subschemas describe the same value as the schema that has them. */
    static final List<String> IN_PLACE = List.of("allOf", "oneOf", "anyOf", "then", "else", "dependentSchemas");

    /** Like {@link #IN_PLACE}, but also those that only test the value. */
    public static final List<String> SAME_VALUE = Text.words("allOf oneOf anyOf not if then else dependentSchemas");

    /** The keywords of {@link Schema#keywords} that are written only for people to read. */
    public static final Set<String> DOCUMENTATION = Set.of("title", "example", "examples");

    private SchemaKeywords() {}

    /** Every keyword that takes part in validation, including those of older drafts. */
    public static List<String> validating() {
        return ROWS.keySet().stream()
                .filter(name -> !is(Role.ANNOTATION, name) && !has(Status.NOT_APPLIED, name))
                .toList();
    }

    public static boolean is(Role role, String keyword) {
        Row row = ROWS.get(keyword);
        return row != null && row.role() == role;
    }

    /** The JSON type that a keyword applies to. Empty if it applies to all types, or is unknown. */
    public static String typeOf(String keyword) {
        Row row = ROWS.get(keyword);
        return row == null ? "" : row.type();
    }

    /** Whether this is a keyword that OpenAPI 3.0 does not have. */
    public static boolean isMissingFrom30(String keyword) {
        return ROWS.containsKey(keyword) && !has(Status.IN_3_0, keyword);
    }

    private static boolean has(Status status, String keyword) {
        Row row = ROWS.get(keyword);
        return row != null && row.status() == status;
    }

    private static List<String> withRole(Role... roles) {
        List<String> names = new ArrayList<>();
        for (Row row : TABLE) {
            if (List.of(roles).contains(row.role())
                    && (row.status() == Status.IN_3_0 || row.status() == Status.NEW_IN_3_1)) {
                names.addAll(Text.words(row.names()));
            }
        }
        return List.copyOf(names);
    }
}
