package dev.parley.junit5.internal.calls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.mock.internal.stub.StubRequestMatchers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One condition that a call must meet: a parameter, a header or body fields. */
public sealed interface ExpectedCallCondition {
    String SECRET_PLACEHOLDER = "a secret value";

    /** Throws if the operation has no such parameter or field. */
    ResolvedCondition resolve(Endpoint endpoint, SecretDetector secrets);

    /** A condition resolved for one operation. {@code whyImpossible} gives the reason if no valid call can meet it. */
    record ResolvedCondition(
            String description,
            Supplier<Optional<String>> whyImpossible,
            Function<ValidatedRequest, List<Difference>> differences) {}

    /** One difference between a call and the expectation. */
    record Difference(String location, String expected, String actual) {

        static Difference of(String location, JsonNode expected, JsonNode actual, boolean isSecret) {
            return new Difference(
                    location,
                    describe(expected, isSecret),
                    actual.isMissingNode() ? "nothing" : isSecret ? "another" : describe(actual, false));
        }

        /** Objects and nested arrays are only summarized, because they may contain a secret at any depth. */
        static String describe(JsonNode value, boolean isSecret) {
            if (isSecret) {
                return SECRET_PLACEHOLDER;
            }
            boolean isFlat = !value.isObject()
                    && IntStream.range(0, value.size())
                            .noneMatch(i -> value.get(i).isContainerNode());
            return isFlat
                    ? Json.abbreviate(value)
                    : value.isArray() ? "an array of " + Text.count(value.size(), "element") : "an object";
        }
    }

    /** A condition on a parameter that the spec declares. */
    record OfParameter(String name, JsonNode value) implements ExpectedCallCondition {
        @Override
        public ResolvedCondition resolve(Endpoint endpoint, SecretDetector secrets) {
            Predicate<ValidatedRequest> matches = StubRequestMatchers.parameter(endpoint, name, value);
            Predicate<Parameter> isNamed = parameter -> parameter.name().equalsIgnoreCase(name);
            boolean isSecret = endpoint.parameters().stream().filter(isNamed).anyMatch(secrets::isSecret);
            return new ResolvedCondition(
                    name + " " + Difference.describe(value, isSecret),
                    () -> ImpossibleValueCheck.ofParameter(
                            endpoint.parameters().stream().filter(isNamed).toList(), value),
                    request -> matches.test(request)
                            ? List.of()
                            : List.of(Difference.of(
                                    name,
                                    value,
                                    request.decodedRequest().stream()
                                            .flatMap(decodedRequest -> decodedRequest.arguments().stream())
                                            .filter(argument -> isNamed.test(argument.parameter()))
                                            .map(DecodedRequest.Argument::value)
                                            .findFirst()
                                            .orElse(MissingNode.getInstance()),
                                    isSecret)));
        }
    }

    /** A condition on any header. */
    record OfHeader(String name, String value) implements ExpectedCallCondition {
        @Override
        public ResolvedCondition resolve(Endpoint endpoint, SecretDetector secrets) {
            boolean isSecret = secrets.isCredential(ParameterLocation.HEADER, name)
                    || secrets.isConfiguredSecret(name)
                    || endpoint.parameters().stream()
                            .anyMatch(parameter ->
                                    parameter.name().equalsIgnoreCase(name) && secrets.isSecret(parameter));
            JsonNode expectedValue = TextNode.valueOf(value);
            return new ResolvedCondition(
                    "header " + name + " " + Difference.describe(expectedValue, isSecret),
                    () -> ImpossibleValueCheck.ofHeader(endpoint, name, expectedValue),
                    request -> {
                        List<String> sent = request.request().headers().all(name);
                        JsonNode joined =
                                sent.isEmpty() ? MissingNode.getInstance() : TextNode.valueOf(String.join(", ", sent));
                        return sent.contains(value) || joined.equals(expectedValue)
                                ? List.of()
                                : List.of(Difference.of("header " + name, expectedValue, joined, isSecret));
                    });
        }
    }

    /** A condition on some of the body's fields. */
    record OfBody(Object fields) implements ExpectedCallCondition {
        @Override
        public ResolvedCondition resolve(Endpoint endpoint, SecretDetector secrets) {
            JsonNode expectedValue = StubRequestMatchers.expectedBody(endpoint, fields, "withBody");
            List<String> names = new ArrayList<>();
            expectedValue.fieldNames().forEachRemaining(names::add);
            return new ResolvedCondition(
                    names.isEmpty() ? "the given body" : "the given " + String.join(", ", names),
                    () -> ImpossibleValueCheck.ofBody(endpoint, expectedValue),
                    request -> request.decodedRequest()
                            .flatMap(DecodedRequest::body)
                            .map(body -> ExpectedBodyComparison.between(expectedValue, body, secrets))
                            .orElse(List.of(new Difference("body", "one", "nothing"))));
        }
    }
}
