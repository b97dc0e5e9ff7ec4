package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Shrinks a failing request by removing or shortening one value at a time, as long as it still fails in the same way.
 */
record FailingRequestShrinker(TestCaseExecutor executor, GeneratedResponseValidator responseValidator) {
    private static final int MAX_REQUESTS = 50;
    private static final int MAX_STEPS = 2_000;

    TestCaseExchange shrink(TestCaseExchange failing, RuleViolation violation) {
        String failureKey = GeneratedResponseValidator.deduplicationKey(violation, failing);
        TestCaseExchange smallest = failing;
        Deque<RequestValueLocation> locations =
                new ArrayDeque<>(RequestValueLocation.roots(failing.testCase().decodedRequest()));
        for (int sent = 0, steps = 0; !locations.isEmpty() && sent < MAX_REQUESTS && steps < MAX_STEPS; steps++) {
            RequestValueLocation location = locations.remove();
            for (GeneratedTestCase smaller : smallerCases(smallest.testCase(), location)) {
                Optional<TestCaseExchange> exchange = executor.execute(smaller);
                sent += exchange.isPresent() ? 1 : 0;
                if (exchange.filter(again -> responseValidator.violations(again).stream()
                                .anyMatch(same -> GeneratedResponseValidator.deduplicationKey(same, again)
                                        .equals(failureKey)))
                        .isPresent()) {
                    smallest = exchange.get();
                    break;
                }
            }
            // In reverse order, so that removing an item does not shift the items that are still to be tried.
            List<RequestValueLocation> children =
                    location.children(smallest.testCase().decodedRequest(), MAX_STEPS);
            Collections.reverse(children);
            locations.addAll(children);
        }
        return smallest;
    }

    private static List<GeneratedTestCase> smallerCases(GeneratedTestCase given, RequestValueLocation location) {
        JsonNode value = location.valueIn(given.decodedRequest());
        if (value.isMissingNode() || location.isInPathParameter() || given.overlaps(location)) {
            return List.of();
        }
        List<JsonNode> values = new ArrayList<>(List.of(MissingNode.getInstance()));
        if (value.isTextual() && value.textValue().length() > 1) {
            values.add(TextNode.valueOf(
                    "a".repeat(Math.max(1, location.shape().keyword("minLength").asInt()))));
        } else if (value.isArray() && value.size() > 2) {
            values.add(Json.array().add(value.get(0)));
        }
        return values.stream()
                .filter(other -> !other.equals(value))
                .map(other -> given.withCall(location.withValue(given.decodedRequest(), other)))
                .toList();
    }
}
