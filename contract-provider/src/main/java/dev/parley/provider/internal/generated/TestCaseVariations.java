package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase.ExpectedOutcome;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import dev.parley.provider.internal.generated.cases.ValueMutation;
import dev.parley.provider.internal.generated.cases.ValueMutationFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The test cases that differ from a valid request in one location.
 *
 * @param base the smallest request that the provider accepted
 * @param full the request with every parameter and field
 * @param hasExistingValue whether the user or the provider supplied an existing value for a location
 */
record TestCaseVariations(
        DecodedRequest base, DecodedRequest full, long seed, Predicate<RequestValueLocation> hasExistingValue) {
    /** Alternative requests for one test case, best first. They are built lazily. */
    interface Variation {
        List<GeneratedTestCase> alternatives();
    }

    /** The case without credentials comes first. If there are more cases than the limit, the seed decides which run. */
    List<Variation> all(int limit) {
        List<Variation> all = new ArrayList<>();
        for (RequestValueLocation location : RequestValueLocation.allIn(full)) {
            DecodedRequest request = location.copyMissingFrom(base, full);
            for (ValueMutation mutation : mutationsFor(location, request)) {
                all.add(() -> alternatives(location, mutation, request));
            }
        }
        if (all.size() > limit) {
            Collections.shuffle(all, new Random(seed));
        }
        all.add(0, () -> List.of(GeneratedTestCase.invalid("no credentials", base, ViolationCodes.CREDENTIALS)));
        all.add(1, this::withTruncatedJson);
        return all;
    }

    private List<GeneratedTestCase> withTruncatedJson() {
        return Stream.of(base, full)
                .filter(request -> request.body().stream()
                        .anyMatch(body ->
                                body.mediaType().isJson() && body.value().isContainerNode()))
                .map(request -> GeneratedTestCase.invalid("truncated JSON", request, ViolationCodes.SYNTAX))
                .toList();
    }

    /** Returns valid cases that differ from a refused case only in the value under test. */
    List<GeneratedTestCase> controlCases(GeneratedTestCase refused, RequestValueLocation location) {
        JsonNode value = location.valueIn(refused.request());
        Stream<JsonNode> named = mutationsFor(location, refused.request()).stream()
                .filter(mutation -> mutation.expected() == ExpectedOutcome.ACCEPTANCE)
                .flatMap(mutation -> mutation.candidates().get().stream());
        return Stream.concat(Stream.of(location.valueIn(base), location.valueIn(full)), named)
                .filter(other -> !other.isMissingNode() && !other.isNull() && !Json.equivalent(other, value))
                .distinct()
                .limit(3)
                .map(other -> new GeneratedTestCase(
                        location + " as " + Json.abbreviate(other),
                        location.withValue(refused.request(), other),
                        ExpectedOutcome.AN_ANSWER,
                        "",
                        location))
                .toList();
    }

    private List<ValueMutation> mutationsFor(RequestValueLocation location, DecodedRequest request) {
        JsonNode value = location.valueIn(request);
        List<ValueMutation> mutations = ValueMutationFactory.forLocation(location, value, seed);
        boolean isWholePathParameter = location.path().isRoot() && location.isInPathParameter();
        boolean isId = isWholePathParameter && location.shape().allowedValues().isEmpty();
        if (isId || hasExistingValue.test(location)) {
            // Another valid id refers to nothing, or to data that this run did not create and must not delete.
            boolean isHarmless = isId && GeneratedTestSettings.isSafe(base.endpoint());
            mutations.removeIf(mutation -> mutation.violationCode().isEmpty() && !isHarmless);
            mutations.replaceAll(mutation -> mutation.violationCode().isEmpty()
                    ? ValueMutation.valid(mutation.description(), mutation.candidates())
                    : mutation);
        }
        if (isId) {
            mutations.add(ValueMutation.valid("that does not exist", () -> unknownIds(location, value)));
        }
        return mutations;
    }

    private static List<JsonNode> unknownIds(RequestValueLocation location, JsonNode example) {
        Stream<JsonNode> ids = example.isNumber()
                ? Stream.of(IntNode.valueOf(987_654_321))
                : Stream.of("987654321", "98765432-1000-4000-8000-000000000000").map(TextNode::valueOf);
        return ids.filter(location.shape()::allows).toList();
    }

    private List<GeneratedTestCase> alternatives(
            RequestValueLocation location, ValueMutation mutation, DecodedRequest request) {
        List<JsonNode> candidates = mutation.candidates().get();
        return Stream.of(request, full)
                .flatMap(start -> candidates.stream().map(value -> mutation.toCase(start, location, value)))
                .toList();
    }
}
