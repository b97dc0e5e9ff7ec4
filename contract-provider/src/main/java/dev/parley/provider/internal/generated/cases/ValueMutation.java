package dev.parley.provider.internal.generated.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase.ExpectedOutcome;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A change to one value of a request. It only proposes candidates: the validator decides which one, if any, has the
 * intended effect.
 *
 * @param description such as "above its maximum"; messages put it after the location
 * @param violationCode the single violation that it causes, or an empty string if the value stays valid
 */
public record ValueMutation(
        String description, ExpectedOutcome expected, String violationCode, Supplier<List<JsonNode>> candidates) {
    /** A value that the spec names explicitly, so the provider must accept it. */
    static ValueMutation namedInSpec(String description, Supplier<List<JsonNode>> candidates) {
        return new ValueMutation(description, ExpectedOutcome.ACCEPTANCE, "", candidates);
    }

    public static ValueMutation valid(String description, Supplier<List<JsonNode>> candidates) {
        return new ValueMutation(description, ExpectedOutcome.AN_ANSWER, "", candidates);
    }

    static ValueMutation invalid(String description, String code, Supplier<List<JsonNode>> candidates) {
        return new ValueMutation(description, ExpectedOutcome.REFUSAL, code, candidates);
    }

    static ValueMutation coercible(String description, String code, Supplier<List<JsonNode>> candidates) {
        return new ValueMutation(description, ExpectedOutcome.REFUSAL_OR_COERCION, code, candidates);
    }

    static Supplier<List<JsonNode>> values(JsonNode... values) {
        return () -> List.of(values);
    }

    static Supplier<List<JsonNode>> numbers(BigDecimal... numbers) {
        return () -> Stream.of(numbers).map(Json::number).toList();
    }

    static Supplier<List<JsonNode>> strings(String... texts) {
        return () -> Stream.of(texts).<JsonNode>map(TextNode::valueOf).toList();
    }

    /** Returns the test case that has one of the candidates at this location of the request. */
    public GeneratedTestCase toCase(DecodedRequest request, RequestValueLocation location, JsonNode candidate) {
        DecodedRequest changed = location.withValue(request, candidate);
        return new GeneratedTestCase(location + " " + description, changed, expected, violationCode, location);
    }
}
