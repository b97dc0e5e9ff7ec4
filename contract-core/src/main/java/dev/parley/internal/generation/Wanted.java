package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Set;

/**
 * What one value must be.
 *
 * @param all schemas that must each admit it
 * @param none schemas that must each refuse it
 * @param given the part of it that is settled; a missing node if none is
 * @param hints values to take if they fit
 * @param taken canonical values that it must differ from
 * @param isName whether it is a property's name, and so a string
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

    /** Whether null is declared to fit, rather than merely not ruled out. */
    boolean isNullable() {
        for (Schema schema : all) {
            if (schema.shape().mayBe("null") || schema.conjuncts().stream().anyMatch(Schema::overridesNull)) {
                return admits(NullNode.instance);
            }
        }
        return false;
    }

    /** Why a value was refused. */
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
                : "every value that was tried is one that it rules out";
    }
}
