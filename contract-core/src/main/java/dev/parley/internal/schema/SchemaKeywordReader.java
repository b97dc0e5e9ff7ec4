package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Reads the keywords of a schema that do not hold subschemas, and converts them to JSON Schema 2020-12. */
record SchemaKeywordReader(SpecNode schema, Set<String> hiddenProperties, ObjectNode result) {

    /** Omits a malformed keyword, with a warning. Names in {@code hiddenProperties} are never required. */
    static ObjectNode of(SpecNode schema, Set<String> hiddenProperties) {
        SchemaKeywordReader reader = new SchemaKeywordReader(schema, hiddenProperties, Json.object());
        schema.members().forEach(reader::add);
        reader.makeExclusive("minimum", "exclusiveMinimum");
        reader.makeExclusive("maximum", "exclusiveMaximum");
        return reader.result;
    }

    static boolean isNullable(SpecNode schema) {
        OpenApiVersion version = schema.specVersion();
        return !version.hasFullJsonSchema()
                && (schema.flag("nullable") || (version == OpenApiVersion.SWAGGER_2 && schema.flag("x-nullable")));
    }

    private void add(SpecNode keyword) {
        JsonNode value = keyword.value();
        switch (keyword.key()) {
            case "type" -> addType(keyword);
            case "required" -> addRequired(keyword);
            case "pattern" -> addIf(value.isTextual() && EcmaRegex.isValidOrWarn(value.textValue(), keyword), keyword);
            case "dependentRequired", "dependencies" -> addDependentRequired(keyword);
            case "enum" -> addChecked(value.isArray(), keyword, "a list");
            case "minimum", "maximum" -> addNumber(keyword, number -> true, "a number");
            case "exclusiveMinimum", "exclusiveMaximum" -> addIf(value.isNumber(), keyword);
            case "multipleOf" -> addNumber(keyword, number -> number.signum() > 0, "a number above 0");
            case "minLength", "maxLength", "minItems", "maxItems" -> addCount(keyword);
            case "minProperties", "maxProperties", "minContains", "maxContains" -> addCount(keyword);
            case "uniqueItems", "readOnly", "writeOnly", "deprecated" -> addIf(value.booleanValue(), keyword);
            case "format", "title", "contentMediaType", "contentEncoding" -> addIf(value.isTextual(), keyword);
            case "const", "default", "example", "examples", "xml" -> result.set(keyword.key(), value);
            default -> {}
        }
    }

    private void addIf(boolean condition, SpecNode keyword) {
        if (condition) {
            result.set(keyword.key(), keyword.value());
        }
    }

    private void addChecked(boolean wellFormed, SpecNode keyword, String expectedForm) {
        addIf(wellFormed, keyword);
        if (!wellFormed) {
            warnIgnored(keyword, expectedForm);
        }
    }

    static void warnIgnored(SpecNode keyword, String expectedForm) {
        keyword.warn("\"" + keyword.key() + "\" must be " + expectedForm + ", so it is not checked.");
    }

    private void addNumber(SpecNode keyword, Predicate<BigDecimal> inRange, String expectedForm) {
        addChecked(keyword.value().isNumber() && inRange.test(keyword.value().decimalValue()), keyword, expectedForm);
    }

    private void addCount(SpecNode keyword) {
        JsonNode value = keyword.value();
        if (value.canConvertToExactIntegral() && value.decimalValue().signum() >= 0) {
            result.put(keyword.key(), value.canConvertToInt() ? value.intValue() : Integer.MAX_VALUE);
        } else {
            warnIgnored(keyword, "a whole number of 0 or more");
        }
    }

    private void addType(SpecNode keyword) {
        Set<String> types = new LinkedHashSet<>();
        for (JsonNode name : keyword.value().isArray() ? keyword.value() : List.of(keyword.value())) {
            types.add(name.asText());
        }
        if (types.remove("file")) {
            types.add("string");
            result.put("format", "binary");
        }
        if (types.isEmpty() || !SchemaKeywords.TYPES.containsAll(types)) {
            warnIgnored(keyword, "one of " + String.join(", ", new TreeSet<>(SchemaKeywords.TYPES)));
            return;
        }
        if (isNullable(schema)) {
            types.add("null");
        }
        types.forEach(result.putArray("type")::add);
    }

    /** A boolean is valid in a Swagger parameter, as the parameter's own flag. In a property it is a common mistake. */
    private void addRequired(SpecNode keyword) {
        if (keyword.value().isArray()) {
            result.set("required", withoutHidden(keyword.value()));
        } else if (!schema.has("in") && keyword.value().asBoolean(true)) {
            warnIgnored(keyword, "a list of property names");
        }
    }

    private void addDependentRequired(SpecNode keyword) {
        for (SpecNode dependency : keyword.members()) {
            if (dependency.value().isArray()) {
                result.withObject("/dependentRequired").set(dependency.key(), withoutHidden(dependency.value()));
            }
        }
    }

    private ArrayNode withoutHidden(JsonNode names) {
        Set<String> distinct = new LinkedHashSet<>();
        names.forEach(name -> distinct.add(name.asText()));
        distinct.removeAll(hiddenProperties);
        ArrayNode kept = Json.array();
        distinct.forEach(kept::add);
        return kept;
    }

    /** In draft 4, a boolean next to a bound makes the bound exclusive. */
    private void makeExclusive(String bound, String exclusive) {
        if (schema.value().path(exclusive).booleanValue() && result.has(bound)) {
            result.set(exclusive, result.remove(bound));
        }
    }
}
