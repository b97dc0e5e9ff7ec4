package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.generation.data.SeededRandom;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.schema.Schema;
import java.util.List;

/**
 * Generates JSON values that match schemas. Each value is a pure function of the mode, the schemas and the name, and
 * the caller may modify it. Immutable and thread-safe.
 */
public record SchemaValueGenerator(GenerationMode mode, boolean isText) {
    /** How many nested object levels get their optional properties, and how many candidates the search may try. */
    private record SearchBudget(int optionalDepth, int steps) {}

    private static final SearchBudget MINIMAL_BUDGET = new SearchBudget(0, 100_000);
    /** The first sufficient budget is used. Deep ones give up early, because a large spec would exceed them anyway. */
    private static final List<SearchBudget> BUDGETS = List.of(
            new SearchBudget(6, 500),
            new SearchBudget(3, 600),
            new SearchBudget(2, 1_500),
            new SearchBudget(1, 3_000),
            MINIMAL_BUDGET);

    private static final int STEPS_PER_GIVEN_CONTAINER = 200;

    public static SchemaValueGenerator of(GenerationMode mode) {
        return new SchemaValueGenerator(mode, false);
    }

    /** Returns a copy for parameters, forms and XML. It avoids nulls and empty containers, which text cannot show. */
    public SchemaValueGenerator asText() {
        return new SchemaValueGenerator(mode, true);
    }

    /**
     * Generates a value that matches the schema. Throws {@link UnsatisfiableSchemaException} if none is found.
     *
     * @param name the field name, used to choose realistic data; empty for a whole body
     */
    public JsonNode generate(Schema schema, String name) {
        return generate(List.of(schema), List.of(), name);
    }

    /** Generates a value that matches {@code all} the schemas, at least one, and none in {@code excluded}. */
    public JsonNode generate(List<Schema> all, List<Schema> excluded, String name) {
        return find(ValueRequirements.of(all, excluded, MissingNode.getInstance()), name);
    }

    /**
     * Completes a partial value, using the schema branches that match it best. Every given value is kept, and arrays
     * keep their length. So if a given value violates the schema, the result does too at that location: validate the
     * result to report this to the user.
     */
    public JsonNode complete(Schema schema, JsonNode partial) {
        return find(ValueRequirements.of(List.of(schema), List.of(), partial), "");
    }

    private JsonNode find(ValueRequirements wanted, String name) {
        Schema first = wanted.schemas().get(0);
        ValuePosition root = ValuePosition.root(
                name, SeededRandom.deriveSeed(mode.seed(), first.direction().name()));
        long extraSteps = STEPS_PER_GIVEN_CONTAINER * countContainers(wanted.given());
        String reason = "no value was found within the limit of " + MINIMAL_BUDGET.steps() + " steps";
        BacktrackException failure = new BacktrackException(wanted.schemas(), root, reason);
        for (SearchBudget budget : mode.isMinimal() ? List.of(MINIMAL_BUDGET) : BUDGETS) {
            try {
                JsonNode found = search(wanted, root, budget.optionalDepth(), extraSteps + budget.steps());
                return found.deepCopy();
            } catch (BacktrackingValueSearch.StepLimitException tooLarge) {
                // The next budget omits more optional properties.
            } catch (BacktrackException e) {
                failure = e;
                break;
            }
        }
        throw failure.toUserError(first);
    }

    /** Validating every position compiles a schema for each, so it is done only if the first result is invalid. */
    private JsonNode search(ValueRequirements wanted, ValuePosition root, int depth, long steps) {
        JsonNode quick = new BacktrackingValueSearch(mode, isText, depth, false, steps).find(wanted, root);
        return wanted.allows(quick)
                ? quick
                : new BacktrackingValueSearch(mode, isText, depth, true, steps).find(wanted, root);
    }

    private static long countContainers(JsonNode value) {
        long count = value.isContainerNode() ? 1 : 0;
        for (JsonNode member : value) {
            count += countContainers(member);
        }
        return count;
    }
}
