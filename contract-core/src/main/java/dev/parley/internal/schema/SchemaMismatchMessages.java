package dev.parley.internal.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Describes what a schema expects, for the message of a mismatch. */
public final class SchemaMismatchMessages {
    private static final int MAX_LISTED_VALUES = 12;

    private SchemaMismatchMessages() {}

    /** Returns text such as "a string" or "an integer or null". */
    public static String describeType(SchemaShape shape) {
        return shape.types().isEmpty() ? "a value" : describeTypes(shape.types());
    }

    /** Like {@link #describeType}, for the list that a schema declares. */
    public static String describeTypes(JsonNode types) {
        return describeTypes(Json.values(types).map(JsonNode::asText).toList());
    }

    static String describeExpected(SchemaMismatch mismatch) {
        JsonNode argument = mismatch.schema().keywords().path(mismatch.keyword());
        String text = Json.text(argument);
        return switch (mismatch.keyword()) {
            case "type" -> describeTypes(argument);
            case "required", "dependentRequired" ->
                describeType(mismatch.schema().shape().at(mismatch.lastStep()));
            case "enum" ->
                describeValues(Json.values(argument).map(Json::abbreviate).toList());
            case "const" -> Json.abbreviate(argument);
            case "format" -> "the format " + text;
            case "pattern" -> "text that matches " + text;
            case "minimum" -> "at least " + text;
            case "maximum" -> "at most " + text;
            case "exclusiveMinimum" -> "more than " + text;
            case "exclusiveMaximum" -> "less than " + text;
            case "multipleOf" -> "a multiple of " + text;
            case "minLength", "maxLength" -> describeBound(mismatch, argument, "character");
            case "minItems", "maxItems" -> describeBound(mismatch, argument, "item");
            case "minProperties", "maxProperties" -> describeBound(mismatch, argument, "property");
            case "contains" -> "an item that matches \"contains\"";
            case "minContains", "maxContains" -> describeBound(mismatch, argument, "item") + " matching \"contains\"";
            case "uniqueItems" -> "unique items";
            case "propertyNames" -> "a name that matches \"propertyNames\"";
            case "additionalProperties" -> "no such property" + nearestProperty(mismatch);
            case "readOnly" -> "no read-only property in a request";
            case "writeOnly" -> "no write-only property in a response";
            case "discriminator" -> describeDiscriminatorValues(mismatch.schema());
            case "oneOf" -> "a value that matches exactly one branch of \"oneOf\"";
            case "not" -> "a value that does not match \"not\"";
            case "branchType" -> describeType(mismatch.schema().shape());
            default -> "no value here";
        };
    }

    private static String nearestProperty(SchemaMismatch mismatch) {
        SpecNode owner = requireNonNull(mismatch.schema().node().parent());
        List<String> names = owner.get("properties").keys();
        return NameSuggestions.inlineHint(mismatch.lastStep().toString(), names);
    }

    private static String describeDiscriminatorValues(Schema schema) {
        Set<String> values = schema.discriminator().orElseThrow().mapping().keySet();
        return describeValues(values.stream().map(value -> "\"" + value + "\"").toList());
    }

    private static String describeBound(SchemaMismatch mismatch, JsonNode limit, String noun) {
        return (mismatch.keyword().startsWith("min") ? "at least " : "at most ") + Text.count(limit.asInt(1), noun);
    }

    private static String describeTypes(Collection<String> types) {
        return types.stream().map(Json::withArticle).collect(Collectors.joining(" or "));
    }

    private static String describeValues(List<String> values) {
        if (values.size() <= 1) {
            return values.isEmpty() ? "no value here" : values.get(0);
        }
        return "one of " + Text.listFirst(MAX_LISTED_VALUES, values);
    }
}
