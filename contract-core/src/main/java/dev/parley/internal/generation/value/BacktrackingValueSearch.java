package dev.parley.internal.generation.value;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.generation.data.FieldNameWords;
import dev.parley.internal.generation.data.SeededRandom;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One backtracking search for a value. It generates a candidate for each position, and retries if that is invalid. */
final class BacktrackingValueSearch {
    private static final int MAX_ATTEMPTS = 24;
    private static final int ATTEMPTS_WITHOUT_CHOICE = 3;
    private static final int ATTEMPTS_TO_AVOID_OTHER_BRANCHES = 3;
    private static final int MAX_NESTING = 64;

    /** Thrown when the search exceeds its step limit. */
    @SuppressWarnings("serial")
    static final class StepLimitException extends RuntimeException {
        StepLimitException() {
            super("out of steps", null, false, false);
        }
    }

    private final GenerationMode mode;
    private final boolean isText;
    private final int optionalDepth;
    private final boolean validatesEveryValue;
    private long stepsLeft;

    /**
     * Creates a search that tries at most {@code stepsLeft} candidates.
     *
     * @param optionalDepth the number of nested object levels that get their optional properties
     * @param validatesEveryValue whether to validate even the values that are built directly from simple keywords
     */
    BacktrackingValueSearch(
            GenerationMode mode, boolean isText, int optionalDepth, boolean validatesEveryValue, long stepsLeft) {
        this.mode = mode;
        this.isText = isText;
        this.optionalDepth = optionalDepth;
        this.validatesEveryValue = validatesEveryValue;
        this.stepsLeft = stepsLeft;
    }

    /** Whether the value will be serialized as text, which cannot represent null or an empty container. */
    boolean isText() {
        return isText;
    }

    /** Finds a value, or throws {@link BacktrackException}. Given values are kept even if they are invalid. */
    JsonNode find(ValueRequirements wanted, ValuePosition position) {
        if (wanted.given().isValueNode()) {
            return wanted.given();
        }
        for (JsonNode hint : wanted.hints()) {
            if (wanted.allows(hint)) {
                return hint;
            }
        }
        boolean mayBeNull = !isText && !wanted.hasGiven();
        if (mayBeNull && mode.isMinimal() && position.parent() != null && wanted.isNullable()) {
            return NullNode.instance;
        }
        try {
            return tryCandidates(wanted, position);
        } catch (BacktrackException e) {
            if (mayBeNull && wanted.isNullable()) {
                return NullNode.instance;
            }
            throw e;
        }
    }

    private JsonNode tryCandidates(ValueRequirements wanted, ValuePosition position) {
        Set<Schema> wronglyMatched = new HashSet<>();
        JsonNode valid = null;
        JsonNode rejected = null;
        BacktrackException failure = null;
        int limit = 1;
        for (int attempt = 0; attempt < limit; attempt++) {
            if (--stepsLeft < 0) {
                throw new StepLimitException();
            }
            ValuePosition retried = attempt < 2 ? position : position.retry(attempt);
            GenerationBranchSelector selector =
                    new GenerationBranchSelector(wanted, position, attempt, isVaried(position));
            MergedConstraints merged = selector.resolve(wronglyMatched, retried);
            boolean hasAlternatives = selector.branchCount() > 1 || !merged.excluded.isEmpty();
            boolean hasContains = !merged.children("contains").isEmpty();
            boolean isPlain = merged.excluded.isEmpty()
                    && merged.unselectedBranches.isEmpty()
                    && wanted.usedValues().isEmpty()
                    && !merged.has("minContains")
                    && !hasContains;
            if (valid == null) {
                int forBranches = MAX_ATTEMPTS + 2 * selector.branchCount();
                limit = Math.max(limit, hasAlternatives || !isPlain ? forBranches : ATTEMPTS_WITHOUT_CHOICE);
            }
            try {
                boolean anyType = !hasAlternatives || selector.hasTriedAllBranches();
                JsonNode candidate = generateCandidate(wanted, merged, retried, attempt, anyType);
                if (isPlain && !validatesEveryValue && attempt == 0 && !(hasAlternatives && wanted.hasGiven())) {
                    return candidate;
                }
                boolean isValid = wanted.allows(candidate);
                List<Schema> matching = (isValid ? merged.unselectedBranches : merged.excluded)
                        .stream().filter(schema -> schema.allows(candidate)).toList();
                if (isValid && matching.isEmpty()) {
                    return candidate;
                }
                wronglyMatched.addAll(matching);
                if (isValid && valid == null) {
                    valid = candidate;
                    limit = attempt + 1 + ATTEMPTS_TO_AVOID_OTHER_BRANCHES;
                }
                rejected = rejected == null ? candidate : rejected;
            } catch (BacktrackException e) {
                failure = failure == null ? e : failure;
                limit = hasAlternatives || merged.has("uniqueItems") || hasContains ? limit : 0;
            }
        }
        if (valid != null) {
            return valid;
        }
        if (rejected != null && wanted.hasGiven()) {
            return rejected;
        }
        throw rejected == null
                ? requireNonNull(failure)
                : new BacktrackException(wanted.schemas(), position, wanted.rejectionReason(rejected));
    }

    /** Without a seed, the first option in the spec is used, so that adding an option does not change the result. */
    private boolean isVaried(ValuePosition position) {
        return mode.seed() != 0 || position.isRepeat();
    }

    private JsonNode generateCandidate(
            ValueRequirements wanted, MergedConstraints merged, ValuePosition position, int attempt, boolean anyType) {
        if (wanted.hasGiven()) {
            return merged.allowedValues().isPresent()
                    ? wanted.given()
                    : generateOfType(Json.type(wanted.given()), wanted, merged, position, attempt);
        }
        Optional<JsonNode> example = attempt == 0 ? findExample(wanted, merged, position) : Optional.empty();
        if (example.isPresent()) {
            return example.get();
        }
        if (merged.allowedValues().isPresent()) {
            return pickEnumValue(wanted, merged, position);
        }
        BacktrackException failure = null;
        List<String> types = JsonTypeSelector.candidateTypes(merged, position, anyType);
        if (anyType && attempt > MAX_ATTEMPTS / 2 && types.size() > 1) {
            Collections.rotate(types, attempt);
        }
        for (String type : types) {
            try {
                if (!type.equals("null") || !isText || failure == null) {
                    return generateOfType(type, wanted, merged, position, attempt);
                }
            } catch (BacktrackException e) {
                failure = failure == null ? e : failure;
            }
        }
        String reason = merged.has("type") ? "no type is allowed by all of its schemas" : "its schema allows no value";
        throw failure != null ? failure : merged.backtrack(position, reason);
    }

    private Optional<JsonNode> findExample(ValueRequirements wanted, MergedConstraints merged, ValuePosition position) {
        if (!mode.usesExamples() || position.isRepeat()) {
            return Optional.empty();
        }
        List<JsonNode> examples = SpecExamples.of(merged);
        if (mode.seed() == 0) {
            examples.addAll(merged.values("default"));
        }
        for (JsonNode example : examples) {
            boolean isContainer = example.isContainerNode();
            boolean isEmpty = isContainer ? example.isEmpty() : example.asText().isBlank();
            boolean isTooDetailed = isContainer && (position.isMinimal() || optionalDepth == 0);
            if (!example.isNull() && !isEmpty && !isTooDetailed && wanted.allows(example)) {
                return Optional.of(example);
            }
        }
        return Optional.empty();
    }

    private JsonNode pickEnumValue(ValueRequirements wanted, MergedConstraints merged, ValuePosition position) {
        List<JsonNode> values = new ArrayList<>(merged.allowedValues().orElseThrow());
        if (isVaried(position) && !values.isEmpty()) {
            Collections.rotate(values, position.random().nextInt(values.size()));
        }
        values.sort(Comparator.comparing(
                value -> value.isNull() || (value.isTextual() && value.asText().isEmpty())));
        boolean skipsValidation = !validatesEveryValue && merged.excluded.isEmpty();
        for (JsonNode value : values) {
            if (skipsValidation ? merged.allowsTypeOf(value) && !wanted.isUsed(value) : wanted.allows(value)) {
                return value;
            }
        }
        if (values.isEmpty()) {
            throw merged.backtrack(position, "no value is in all of its enums");
        }
        String mismatch =
                "no value of its enum, such as " + Json.abbreviate(values.get(0)) + ", meets its other keywords";
        boolean isExhausted = values.stream().anyMatch(wanted::isUsed);
        throw merged.backtrack(position, isExhausted ? "it has too few different values" : mismatch);
    }

    private JsonNode generateOfType(
            String type, ValueRequirements wanted, MergedConstraints merged, ValuePosition position, int attempt) {
        return switch (type) {
            case "object", "array" -> {
                ValuePosition inside = enterContainer(wanted, merged, position);
                yield type.equals("object")
                        ? new ObjectGenerator(this, merged, inside, wanted.given()).generate(attempt)
                        : new ArrayGenerator(this, merged, inside, wanted.given()).generate(attempt);
            }
            case "string" -> TextNode.valueOf(new StringGenerator(merged, position).generate(attempt));
            case "integer", "number" ->
                new NumberGenerator(merged, position, type.equals("integer")).generate(attempt, wanted.usedValues());
            case "boolean" -> BooleanNode.valueOf(generateBoolean(position, attempt));
            default -> NullNode.instance;
        };
    }

    private boolean generateBoolean(ValuePosition position, int attempt) {
        boolean isTypical = attempt == 0 && !isVaried(position);
        SeededRandom random = position.random();
        return isTypical ? FieldNameWords.of(position).isUsuallyTrue() : random.nextBoolean();
    }

    /** A schema inside itself gets only its required members there. This ends every recursion that can end. */
    private ValuePosition enterContainer(ValueRequirements wanted, MergedConstraints merged, ValuePosition position) {
        List<Schema> structuralSchemas = merged.structuralSchemas();
        if (wanted.hasGiven()) {
            return position.withContainer(List.of(), optionalDepth == 0);
        }
        int times = position.recursionCount(structuralSchemas);
        if (times > 1 || position.nesting() > MAX_NESTING) {
            throw merged.backtrack(position, "it requires itself recursively, with no end");
        }
        return position.withContainer(structuralSchemas, times > 0 || position.depth() >= optionalDepth);
    }
}
