package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.schema.Schema;
import java.util.List;

/**
 * Makes values that fit schemas. Each is a pure function of the mode, the schemas and the name, and is the caller's to
 * change. Immutable and thread-safe.
 */
public final class Values {
    /** How many nested objects get their optional properties, and how many values may be tried for that. */
    private record Size(int richDepth, int steps) {}

    private static final Size LEAN = new Size(0, 100_000);
    /** The first that suffices is taken. The deep ones give up early, since a large spec would overrun them anyway. */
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

    /** A copy for parameters, forms and XML, which avoids nulls and empty containers since text cannot show them. */
    public Values asText() {
        return new Values(mode, true);
    }

    /**
     * A value that the schema admits. Throws {@link Unsatisfiable} if none is found.
     *
     * @param name the field's name, which decides what is plausible; empty for a whole body
     */
    public JsonNode generate(Schema schema, String name) {
        return generate(List.of(schema), List.of(), name);
    }

    /** A value that each of {@code all} admits (there must be one), and each of {@code none} refuses. */
    public JsonNode generate(List<Schema> all, List<Schema> none, String name) {
        return find(Wanted.of(all, none, MissingNode.getInstance()), name);
    }

    /**
     * Fills in a partial value, by the branches that it means. Every given value stays, and arrays keep their length.
     * So where what is given breaks the schema, the result does too, at that place: check it to tell the user why.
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
                // The next size leaves more out.
            } catch (DeadEnd end) {
                failure = end;
                break;
            }
        }
        throw failure.reported(first);
    }

    /** Checking each place costs a compiled schema for each, so that is done only if the whole is refused. */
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
