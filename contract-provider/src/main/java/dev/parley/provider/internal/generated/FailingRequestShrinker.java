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

/** Shrinks a failing request by removing or shortening one value at a time, while it still fails in the same way. */
record FailingRequestShrinker(TestCaseExecutor executor, GeneratedResponseValidator validator) {
    private static final int MAX_REQUESTS = 50;
    private static final int MAX_STEPS = 2_000;

    TestCaseExchange shrink(TestCaseExchange failing, RuleViolation violation) {
        String failureKey = failing.deduplicationKey(violation);
        TestCaseExchange smallest = failing;
        Deque<RequestValueLocation> locations = new ArrayDeque<>(RequestValueLocation.roots(failing.request()));
        for (int sent = 0, steps = 0; !locations.isEmpty() && sent < MAX_REQUESTS && steps < MAX_STEPS; steps++) {
            RequestValueLocation location = locations.remove();
            for (GeneratedTestCase smaller : smallerCases(smallest.testCase(), location)) {
                Optional<TestCaseExchange> exchange = executor.execute(smaller);
                sent += exchange.isPresent() ? 1 : 0;
                if (exchange.isPresent() && failsWith(failureKey, exchange.get())) {
                    smallest = exchange.get();
                    break;
                }
            }
            // In reverse order, so that removing an item does not shift the items that are still to be tried.
            List<RequestValueLocation> children = location.children(smallest.request(), MAX_STEPS);
            Collections.reverse(children);
            locations.addAll(children);
        }
        return smallest;
    }

    private boolean failsWith(String key, TestCaseExchange exchange) {
        return validator.violations(exchange).stream()
                .map(exchange::deduplicationKey)
                .anyMatch(key::equals);
    }

    private static List<GeneratedTestCase> smallerCases(GeneratedTestCase given, RequestValueLocation location) {
        JsonNode value = location.valueIn(given.request());
        if (value.isMissingNode() || location.isInPathParameter() || given.overlaps(location)) {
            return List.of();
        }
        List<JsonNode> values = new ArrayList<>(List.of(MissingNode.getInstance()));
        if (value.isTextual() && value.textValue().length() > 1) {
            int minLength = location.shape().keyword("minLength").asInt();
            values.add(TextNode.valueOf("a".repeat(Math.max(1, minLength))));
        } else if (value.isArray() && value.size() > 2) {
            values.add(Json.array().add(value.get(0)));
        }
        values.removeIf(value::equals);
        return values.stream().map(other -> given.withValue(location, other)).toList();
    }
}
