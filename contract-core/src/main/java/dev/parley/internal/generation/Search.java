package dev.parley.internal.generation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One backtracking search for a complete value. It generates a candidate for each position, and retries where a
 * candidate is invalid.
 */
final class Search {
    private static final int ATTEMPTS = 24;
    private static final int ATTEMPTS_WITHOUT_CHOICE = 3;
    private static final int ATTEMPTS_TO_SHAKE_OFF_RIVALS = 3;
    private static final int NESTING = 64;

    /** Thrown when the search exceeds its step limit. */
    @SuppressWarnings("serial")
    static final class Exhausted extends RuntimeException {
        Exhausted() {
            super("out of steps", null, false, false);
        }
    }

    private final Mode mode;
    private final boolean isText;
    private final int richDepth;
    private final boolean isCareful;
    private long steps;

    /**
     * Creates a search that tries at most {@code steps} candidates.
     *
     * @param optionalDepth the number of nested object levels that get their optional properties
     * @param validatesEveryValue whether to validate even the values that are built directly from simple keywords
     */
    Search(Mode mode, boolean isText, int richDepth, boolean isCareful, long steps) {
        this.mode = mode;
        this.isText = isText;
        this.richDepth = richDepth;
        this.isCareful = isCareful;
        this.steps = steps;
    }

    /** Whether the value will be serialized as text, which cannot represent null or an empty container. */
    boolean isText() {
        return isText;
    }

    /** Finds a value, or throws {@link DeadEnd}. Given values are kept even if they are invalid. */
    JsonNode value(Wanted wanted, Spot spot) {
        if (wanted.given().isValueNode()) {
            return wanted.given();
        }
        for (JsonNode hint : wanted.hints()) {
            if (wanted.admits(hint)) {
                return hint;
            }
        }
        boolean mayBeNull = !isText && !wanted.hasGiven();
        if (mayBeNull && mode.isMinimal() && spot.parent() != null && wanted.isNullable()) {
            return NullNode.instance;
        }
        try {
            return attempts(wanted, spot);
        } catch (DeadEnd end) {
            if (mayBeNull && wanted.isNullable()) {
                return NullNode.instance;
            }
            throw end;
        }
    }

    private JsonNode attempts(Wanted wanted, Spot spot) {
        Set<Schema> offenders = new HashSet<>();
        JsonNode fitting = null;
        JsonNode refused = null;
        DeadEnd failure = null;
        int limit = 1;
        for (int attempt = 0; attempt < limit; attempt++) {
            if (--steps < 0) {
                throw new Exhausted();
            }
            Spot luck = attempt < 2 ? spot : spot.retry(attempt);
            Branching branching = new Branching(wanted, spot, attempt, isVaried(spot));
            Demand demand = branching.resolve(offenders, luck);
            boolean isOpen = branching.ways() > 1 || !demand.excluded.isEmpty();
            boolean isPlain = demand.excluded.isEmpty()
                    && demand.rivals.isEmpty()
                    && wanted.taken().isEmpty()
                    && !demand.has("minContains")
                    && demand.children("contains").isEmpty();
            if (fitting == null) {
                limit = Math.max(limit, isOpen || !isPlain ? ATTEMPTS + 2 * branching.ways() : ATTEMPTS_WITHOUT_CHOICE);
            }
            try {
                JsonNode candidate = candidate(wanted, demand, luck, attempt, !isOpen || branching.isLate());
                if (isPlain && !isCareful && attempt == 0 && !(isOpen && wanted.hasGiven())) {
                    return candidate;
                }
                boolean fits = wanted.admits(candidate);
                List<Schema> admitting = admitting(fits ? demand.rivals : demand.excluded, candidate);
                if (fits && admitting.isEmpty()) {
                    return candidate;
                }
                offenders.addAll(admitting);
                if (fits && fitting == null) {
                    fitting = candidate;
                    limit = attempt + 1 + ATTEMPTS_TO_SHAKE_OFF_RIVALS;
                }
                refused = refused == null ? candidate : refused;
            } catch (DeadEnd end) {
                failure = failure == null ? end : failure;
                limit = isOpen
                                || demand.has("uniqueItems")
                                || !demand.children("contains").isEmpty()
                        ? limit
                        : 0;
            }
        }
        if (fitting != null) {
            return fitting;
        }
        if (refused != null && wanted.hasGiven()) {
            return refused;
        }
        throw refused == null ? requireNonNull(failure) : new DeadEnd(wanted.all(), spot, wanted.objectionTo(refused));
    }

    private static List<Schema> admitting(List<Schema> schemas, JsonNode value) {
        List<Schema> found = new ArrayList<>();
        for (Schema schema : schemas) {
            if (schema.admits(value)) {
                found.add(schema);
            }
        }
        return found;
    }

    /** Without a seed, the first option in the spec is used, so that adding an option does not change the result. */
    private boolean isVaried(Spot spot) {
        return mode.seed() != 0 || spot.isRepeat();
    }

    private JsonNode candidate(Wanted wanted, Demand demand, Spot spot, int attempt, boolean mayStray) {
        if (wanted.hasGiven()) {
            return demand.allowed().isPresent()
                    ? wanted.given()
                    : ofType(Json.type(wanted.given()), wanted, demand, spot, attempt);
        }
        Optional<JsonNode> example = attempt == 0 ? example(wanted, demand, spot) : Optional.empty();
        if (example.isPresent()) {
            return example.get();
        }
        if (demand.allowed().isPresent()) {
            return listed(wanted, demand, spot);
        }
        DeadEnd failure = null;
        List<String> types = Types.inOrder(demand, spot, mayStray);
        if (mayStray && attempt > ATTEMPTS / 2 && types.size() > 1) {
            Collections.rotate(types, attempt);
        }
        for (String type : types) {
            try {
                if (!type.equals("null") || !isText || failure == null) {
                    return ofType(type, wanted, demand, spot, attempt);
                }
            } catch (DeadEnd end) {
                failure = failure == null ? end : failure;
            }
        }
        throw failure != null
                ? failure
                : demand.deadEnd(
                        spot,
                        demand.has("type") ? "no type is allowed by all of its schemas" : "its schema allows no value");
    }

    private Optional<JsonNode> example(Wanted wanted, Demand demand, Spot spot) {
        if (!mode.usesExamples() || spot.isRepeat()) {
            return Optional.empty();
        }
        List<JsonNode> examples = Examples.of(demand);
        if (mode.seed() == 0) {
            examples.addAll(demand.all("default"));
        }
        for (JsonNode example : examples) {
            boolean isBlank = example.isNull()
                    || (example.isContainerNode()
                            ? example.isEmpty()
                            : example.asText().isBlank());
            boolean isTooRich = example.isContainerNode() && (spot.isLean() || richDepth == 0);
            if (!isBlank && !isTooRich && wanted.admits(example)) {
                return Optional.of(example);
            }
        }
        return Optional.empty();
    }

    private JsonNode listed(Wanted wanted, Demand demand, Spot spot) {
        List<JsonNode> values = new ArrayList<>(demand.allowed().orElseThrow());
        if (isVaried(spot) && !values.isEmpty()) {
            Collections.rotate(values, spot.dice().below(values.size()));
        }
        values.sort(Comparator.comparing(
                value -> value.isNull() || (value.isTextual() && value.asText().isEmpty())));
        boolean isTrusted = !isCareful && demand.excluded.isEmpty();
        for (JsonNode value : values) {
            if (isTrusted ? demand.allowsTypeOf(value) && !wanted.isTaken(value) : wanted.admits(value)) {
                return value;
            }
        }
        throw demand.deadEnd(
                spot,
                values.isEmpty()
                        ? "no value is in all of its enums"
                        : values.stream().anyMatch(wanted::isTaken)
                                ? "it has too few different values"
                                : "no value of its enum, such as " + Json.brief(values.get(0))
                                        + ", meets its other keywords");
    }

    private JsonNode ofType(String type, Wanted wanted, Demand demand, Spot spot, int attempt) {
        return switch (type) {
            case "object" -> new ObjectValue(this, demand, inside(wanted, demand, spot), wanted.given()).build(attempt);
            case "array" -> new ArrayValue(this, demand, inside(wanted, demand, spot), wanted.given()).build(attempt);
            case "string" -> TextNode.valueOf(new StringValue(demand, spot).build(attempt));
            case "integer", "number" ->
                new NumberValue(demand, spot, type.equals("integer")).build(attempt, wanted.taken());
            case "boolean" ->
                BooleanNode.valueOf(
                        (attempt == 0 && !isVaried(spot))
                                ? FieldName.of(spot).isUsuallyTrue()
                                : spot.dice().flip());
            default -> NullNode.instance;
        };
    }

    /**
     * A schema that occurs inside itself gets only its required members there. This ends every recursion that can end.
     */
    private Spot inside(Wanted wanted, Demand demand, Spot spot) {
        List<Schema> outline = demand.outline();
        if (wanted.hasGiven()) {
            return spot.holding(List.of(), richDepth == 0);
        }
        int times = spot.timesInside(outline);
        if (times > 1 || spot.nesting() > NESTING) {
            throw demand.deadEnd(spot, "it requires itself recursively, with no end");
        }
        return spot.holding(outline, times > 0 || spot.depth() >= richDepth);
    }
}
