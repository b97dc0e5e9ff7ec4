package dev.parley.junit5.internal.calls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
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
            String sent = actual.isMissingNode() ? "nothing" : isSecret ? "another" : describe(actual, false);
            return new Difference(location, describe(expected, isSecret), sent);
        }

        /** Objects and nested arrays are only summarized, because they may contain a secret at any depth. */
        static String describe(JsonNode value, boolean isSecret) {
            if (isSecret) {
                return "a secret value";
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
            List<Parameter> named = parametersNamed(name, endpoint);
            boolean isSecret = named.stream().anyMatch(secrets::isSecret);
            return new ResolvedCondition(
                    name + " " + Difference.describe(value, isSecret),
                    () -> ImpossibleExpectationCheck.ofParameter(named, value),
                    request -> matches.test(request)
                            ? List.of()
                            : List.of(Difference.of(name, value, sentValue(request), isSecret)));
        }

        private JsonNode sentValue(ValidatedRequest request) {
            return request.decodedRequest().stream()
                    .flatMap(decoded -> decoded.arguments().stream())
                    .filter(argument -> argument.parameter().name().equalsIgnoreCase(name))
                    .map(DecodedRequest.Argument::value)
                    .findFirst()
                    .orElse(MissingNode.getInstance());
        }
    }

    /** A condition on any header. */
    record OfHeader(String name, String value) implements ExpectedCallCondition {
        @Override
        public ResolvedCondition resolve(Endpoint endpoint, SecretDetector secrets) {
            List<Parameter> named = parametersNamed(name, endpoint);
            boolean isSecret = secrets.isCredential(ParameterLocation.HEADER, name)
                    || secrets.isConfiguredSecret(name)
                    || named.stream().anyMatch(secrets::isSecret);
            JsonNode expected = TextNode.valueOf(value);
            return new ResolvedCondition(
                    "header " + name + " " + Difference.describe(expected, isSecret),
                    () -> ImpossibleExpectationCheck.ofHeader(named, expected),
                    request -> {
                        List<String> sent = request.request().headers().all(name);
                        JsonNode joined =
                                sent.isEmpty() ? MissingNode.getInstance() : TextNode.valueOf(String.join(", ", sent));
                        return sent.contains(value) || joined.equals(expected)
                                ? List.of()
                                : List.of(Difference.of("header " + name, expected, joined, isSecret));
                    });
        }
    }

    /** A condition on some of the body's fields. */
    record OfBody(Object fields) implements ExpectedCallCondition {
        @Override
        public ResolvedCondition resolve(Endpoint endpoint, SecretDetector secrets) {
            JsonNode expected = StubRequestMatchers.expectedBody(endpoint, fields, "withBody");
            List<String> names = new ArrayList<>();
            expected.fieldNames().forEachRemaining(names::add);
            return new ResolvedCondition(
                    names.isEmpty() ? "the given body" : "the given " + String.join(", ", names),
                    () -> ImpossibleExpectationCheck.ofBody(endpoint, expected),
                    request -> request.decodedRequest()
                            .flatMap(DecodedRequest::body)
                            .map(body -> new ExpectedBodyComparison(body.shape(), secrets)
                                    .compare(JsonPath.ROOT, expected, body.value()))
                            .orElse(List.of(new Difference("body", "one", "nothing"))));
        }
    }

    private static List<Parameter> parametersNamed(String name, Endpoint endpoint) {
        return endpoint.parameters().stream()
                .filter(parameter -> parameter.name().equalsIgnoreCase(name))
                .toList();
    }
}
