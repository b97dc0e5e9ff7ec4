package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The requirements for one generated value.
 *
 * @param schemas the schemas that it must match
 * @param excluded the schemas that it must not match
 * @param given the part of it that is already fixed; a missing node if there is none
 * @param hints preferred values, used if they are valid
 * @param usedValues canonical values that it must differ from
 * @param isPropertyName whether it is a property name, and so must be a string
 */
record ValueRequirements(
        List<Schema> schemas,
        List<Schema> excluded,
        JsonNode given,
        List<JsonNode> hints,
        Set<JsonNode> usedValues,
        boolean isPropertyName) {

    static ValueRequirements of(List<Schema> schemas, List<Schema> excluded, JsonNode given) {
        return new ValueRequirements(schemas, excluded, given, List.of(), Set.of(), false);
    }

    boolean hasGiven() {
        return !given.isMissingNode();
    }

    boolean isUsed(JsonNode value) {
        return !usedValues.isEmpty() && usedValues.contains(Json.canonical(value));
    }

    boolean allows(JsonNode value) {
        return !isUsed(value)
                && (!isPropertyName || value.isTextual())
                && AllOfSchemas.allAllow(schemas, value)
                && excluded.stream().noneMatch(schema -> schema.allows(value));
    }

    /** Whether a schema explicitly allows null, rather than just not forbidding it. */
    boolean isNullable() {
        Predicate<Schema> namesNull = schema ->
                schema.shape().mayBe("null") || AllOfSchemas.of(List.of(schema)).hasNullableComposition();
        return schemas.stream().anyMatch(namesNull) && allows(NullNode.instance);
    }

    /** Explains why a value was rejected. */
    String rejectionReason(JsonNode value) {
        for (Schema schema : schemas) {
            List<SchemaMismatch> mismatches = schema.validate(value);
            if (!mismatches.isEmpty()) {
                SchemaMismatch first = mismatches.get(0);
                return "no value was found that meets \"" + first.keyword() + "\" at "
                        + first.source().location() + ", which expects " + first.expected();
            }
        }
        return isUsed(value) ? "it has too few different values" : "it excludes every value that was tried";
    }
}
