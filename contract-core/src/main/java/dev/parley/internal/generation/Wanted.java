package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Set;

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
record Wanted(
        List<Schema> all,
        List<Schema> none,
        JsonNode given,
        List<JsonNode> hints,
        Set<JsonNode> taken,
        boolean isName) {

    static Wanted of(List<Schema> all, List<Schema> none, JsonNode given) {
        return new Wanted(all, none, given, List.of(), Set.of(), false);
    }

    boolean hasGiven() {
        return !given.isMissingNode();
    }

    boolean isTaken(JsonNode value) {
        return !taken.isEmpty() && taken.contains(Json.canonical(value));
    }

    boolean admits(JsonNode value) {
        if (isTaken(value) || (isName && !value.isTextual())) {
            return false;
        }
        for (Schema schema : all) {
            if (!schema.admits(value)) {
                return false;
            }
        }
        for (Schema schema : none) {
            if (schema.admits(value)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a schema explicitly allows null, rather than just not forbidding it. */
    boolean isNullable() {
        for (Schema schema : all) {
            if (schema.shape().mayBe("null") || schema.conjuncts().stream().anyMatch(Schema::overridesNull)) {
                return admits(NullNode.instance);
            }
        }
        return false;
    }

    /** Explains why a value was rejected. */
    String objectionTo(JsonNode value) {
        for (Schema schema : all) {
            List<Mismatch> mismatches = schema.check(value);
            if (!mismatches.isEmpty()) {
                Mismatch first = mismatches.get(0);
                return "no value was found that meets \"" + first.keyword() + "\" at "
                        + first.source().location() + ", which expects " + first.expected();
            }
        }
        return isTaken(value)
                ? "it has too few different values"
                : "it excludes every value that was tried";
    }
}
