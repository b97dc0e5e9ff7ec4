package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.Version;
import dev.parley.internal.json.Json;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Reads the keywords of a schema that do not hold subschemas, and converts them to JSON Schema 2020-12. */
final class Keywords {
    private static final Set<String> TYPES =
            Set.of("object", "array", "string", "integer", "number", "boolean", "null");

    private final Node schema;
    private final Set<String> hidden;
    private final ObjectNode read = Json.object();

    private Keywords(Node schema, Set<String> hidden) {
        this.schema = schema;
        this.hidden = hidden;
    }

    /** Omits a malformed keyword, with a warning. Names in {@code hiddenProperties} are never required. */
    static ObjectNode of(Node schema, Set<String> hidden) {
        Keywords keywords = new Keywords(schema, hidden);
        schema.members().forEach(keywords::add);
        keywords.makeExclusive("minimum", "exclusiveMinimum");
        keywords.makeExclusive("maximum", "exclusiveMaximum");
        return keywords.read;
    }

    static boolean isNullable(Node schema) {
        Version version = schema.document().all().version();
        return !version.hasFullJsonSchema()
                && (schema.flag("nullable") || (version == Version.SWAGGER_2 && schema.flag("x-nullable")));
    }

    private void add(Node keyword) {
        JsonNode value = keyword.value();
        switch (keyword.key()) {
            case "type" -> addType(keyword);
            case "required" -> addRequired(keyword);
            case "pattern" -> addIf(value.isTextual() && EcmaRegex.isUsable(value.textValue(), keyword), keyword);
            case "dependentRequired", "dependencies" -> addDependentRequired(keyword);
            case "enum" -> addChecked(value.isArray(), keyword, "a list");
            case "minimum", "maximum" -> addNumber(keyword, number -> true, "a number");
            case "exclusiveMinimum", "exclusiveMaximum" -> addIf(value.isNumber(), keyword);
            case "multipleOf" -> addNumber(keyword, number -> number.signum() > 0, "a number above 0");
            case "minLength",
                    "maxLength",
                    "minItems",
                    "maxItems",
                    "minProperties",
                    "maxProperties",
                    "minContains",
                    "maxContains" -> addCount(keyword);
            case "uniqueItems", "readOnly", "writeOnly", "deprecated" -> addIf(value.booleanValue(), keyword);
            case "format", "title", "contentMediaType", "contentEncoding" -> addIf(value.isTextual(), keyword);
            case "const", "default", "example", "examples", "xml" -> read.set(keyword.key(), value);
            default -> {}
        }
    }

    private void addIf(boolean wanted, Node keyword) {
        if (wanted) {
            read.set(keyword.key(), keyword.value());
        }
    }

    private void addChecked(boolean wellFormed, Node keyword, String form) {
        addIf(wellFormed, keyword);
        if (!wellFormed) {
            warnIgnored(keyword, form);
        }
    }

    static void warnIgnored(Node keyword, String form) {
        keyword.warn("\"" + keyword.key() + "\" must be " + form + ", so it is not checked.");
    }

    private void addNumber(Node keyword, Predicate<BigDecimal> inRange, String form) {
        addChecked(keyword.value().isNumber() && inRange.test(keyword.value().decimalValue()), keyword, form);
    }

    private void addCount(Node keyword) {
        JsonNode value = keyword.value();
        if (value.canConvertToExactIntegral() && value.decimalValue().signum() >= 0) {
            read.put(keyword.key(), value.canConvertToInt() ? value.intValue() : Integer.MAX_VALUE);
        } else {
            warnIgnored(keyword, "a whole number of 0 or more");
        }
    }

    private void addType(Node keyword) {
        Set<String> types = new LinkedHashSet<>();
        for (JsonNode name : keyword.value().isArray() ? keyword.value() : List.of(keyword.value())) {
            types.add(name.asText());
        }
        if (types.remove("file")) {
            types.add("string");
            read.put("format", "binary");
        }
        if (types.isEmpty() || !TYPES.containsAll(types)) {
            warnIgnored(keyword, "one of " + String.join(", ", new TreeSet<>(TYPES)));
            return;
        }
        if (isNullable(schema)) {
            types.add("null");
        }
        types.forEach(read.putArray("type")::add);
    }

    /**
     * A boolean is valid in a Swagger parameter, where it is the parameter's own flag. In a property it is a common
     * mistake.
     */
    private void addRequired(Node keyword) {
        if (keyword.value().isArray()) {
            read.set("required", visible(keyword.value()));
        } else if (!schema.has("in") && keyword.value().asBoolean(true)) {
            warnIgnored(keyword, "a list of property names");
        }
    }

    private void addDependentRequired(Node keyword) {
        for (Node dependency : keyword.members()) {
            if (dependency.value().isArray()) {
                read.withObject("/dependentRequired").set(dependency.key(), visible(dependency.value()));
            }
        }
    }

    private ArrayNode visible(JsonNode names) {
        Set<String> distinct = new LinkedHashSet<>();
        names.forEach(name -> distinct.add(name.asText()));
        distinct.removeAll(hidden);
        ArrayNode kept = Json.array();
        distinct.forEach(kept::add);
        return kept;
    }

    /** In draft 4, a boolean next to a bound makes the bound exclusive. */
    private void makeExclusive(String bound, String exclusive) {
        if (schema.value().path(exclusive).booleanValue() && read.has(bound)) {
            read.set(exclusive, read.remove(bound));
        }
    }
}
