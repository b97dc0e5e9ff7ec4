package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.schema.Schema;
import java.util.List;

/**
 * Generates JSON values that match schemas. Each value is a pure function of the mode, the schemas and the name, and
 * the caller may modify it. Immutable and thread-safe.
 */
public final class Values {
    /** How many nested object levels get their optional properties, and how many candidates the search may try. */
    private record Size(int richDepth, int steps) {}

    private static final Size LEAN = new Size(0, 100_000);
    /**
     * The first budget that is sufficient is used. The deep ones give up early, because a large spec would exceed them
     * anyway.
     */
    private static final List<Size> SIZES =
            List.of(new Size(6, 500), new Size(3, 600), new Size(2, 1_500), new Size(1, 3_000), LEAN);

    private static final int STEPS_PER_GIVEN_CONTAINER = 200;

    private final Mode mode;
    private final boolean isText;

    private Values(Mode mode, boolean isText) {
        this.mode = mode;
        this.isText = isText;
    }

    public static Values of(Mode mode) {
        return new Values(mode, false);
    }

    /**
     * Returns a copy for parameters, forms and XML. It avoids nulls and empty containers, which text cannot represent.
     */
    public Values asText() {
        return new Values(mode, true);
    }

    /**
     * Generates a value that matches the schema. Throws {@link Unsatisfiable} if none is found.
     *
     * @param name the field name, used to choose realistic data; empty for a whole body
     */
    public JsonNode generate(Schema schema, String name) {
        return generate(List.of(schema), List.of(), name);
    }

    /**
     * Generates a value that matches every schema in {@code all}, which must not be empty, and none in
     * {@code excluded}.
     */
    public JsonNode generate(List<Schema> all, List<Schema> none, String name) {
        return find(Wanted.of(all, none, MissingNode.getInstance()), name);
    }

    /**
     * Completes a partial value, using the schema branches that match it best. Every given value is kept, and arrays
     * keep their length. So if a given value violates the schema, the result does too at that location: validate the
     * result to report this to the user.
     */
    public JsonNode complete(Schema schema, JsonNode partial) {
        return find(Wanted.of(List.of(schema), List.of(), partial), "");
    }

    private JsonNode find(Wanted wanted, String name) {
        Schema first = wanted.all().get(0);
        Spot root = Spot.root(name, Dice.key(mode.seed(), first.direction().name()));
        long extraSteps = STEPS_PER_GIVEN_CONTAINER * containers(wanted.given());
        DeadEnd failure =
                new DeadEnd(wanted.all(), root, "no value was found within the limit of " + LEAN.steps() + " steps");
        for (Size size : mode.isMinimal() ? List.of(LEAN) : SIZES) {
            try {
                return search(wanted, root, size.richDepth(), extraSteps + size.steps())
                        .deepCopy();
            } catch (Search.Exhausted tooLarge) {
                // The next budget omits more optional properties.
            } catch (DeadEnd end) {
                failure = end;
                break;
            }
        }
        throw failure.reported(first);
    }

    /**
     * Validating every position needs a compiled schema for each, so it is done only if the first result is invalid.
     */
    private JsonNode search(Wanted wanted, Spot root, int depth, long steps) {
        JsonNode quick = new Search(mode, isText, depth, false, steps).value(wanted, root);
        return wanted.admits(quick) ? quick : new Search(mode, isText, depth, true, steps).value(wanted, root);
    }

    private static long containers(JsonNode value) {
        long count = value.isContainerNode() ? 1 : 0;
        for (JsonNode member : value) {
            count += containers(member);
        }
        return count;
    }
}
