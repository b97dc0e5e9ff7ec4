package dev.parley.junit5.internal.calls;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Secrets;
import dev.parley.internal.wire.Call;
import dev.parley.mock.internal.stub.Conditions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One condition that a call must meet: a parameter, a header or body fields. */
public sealed interface Trait {
    String HIDDEN = "a secret value";

    /** Throws if the operation has no such parameter or field. */
    Check against(Endpoint endpoint, Secrets secrets);

    /** A condition resolved for one operation. {@code whyImpossible} gives the reason if no valid call can meet it. */
    record Check(
            String description,
            Supplier<Optional<String>> obstacle,
            Function<CheckedRequest, List<Difference>> differences) {}

    /** One difference between a call and the expectation. */
    record Difference(String place, String expected, String actual) {

        static Difference of(String place, JsonNode expected, JsonNode actual, boolean isSecret) {
            return new Difference(
                    place,
                    shown(expected, isSecret),
                    actual.isMissingNode() ? "nothing" : isSecret ? "another" : shown(actual, false));
        }

        /** Objects and nested arrays are only summarized, because they may contain a secret at any depth. */
        static String shown(JsonNode value, boolean isSecret) {
            if (isSecret) {
                return HIDDEN;
            }
            boolean isFlat = !value.isObject()
                    && IntStream.range(0, value.size())
                            .noneMatch(i -> value.get(i).isContainerNode());
            return isFlat
                    ? Json.brief(value)
                    : value.isArray() ? "an array of " + Text.count(value.size(), "element") : "an object";
        }
    }

    /** A condition on a parameter that the spec declares. */
    record OfParameter(String name, JsonNode value) implements Trait {
        @Override
        public Check against(Endpoint endpoint, Secrets secrets) {
            Predicate<CheckedRequest> holds = Conditions.parameter(endpoint, name, value);
            Predicate<Parameter> isNamed = parameter -> parameter.name().equalsIgnoreCase(name);
            boolean isSecret = endpoint.parameters().stream().filter(isNamed).anyMatch(secrets::isSecret);
            return new Check(
                    name + " " + Difference.shown(value, isSecret),
                    () -> Obstacles.ofParameter(
                            endpoint.parameters().stream().filter(isNamed).toList(), value),
                    request -> holds.test(request)
                            ? List.of()
                            : List.of(Difference.of(
                                    name,
                                    value,
                                    request.call().stream()
                                            .flatMap(call -> call.arguments().stream())
                                            .filter(argument -> isNamed.test(argument.parameter()))
                                            .map(Call.Argument::value)
                                            .findFirst()
                                            .orElse(MissingNode.getInstance()),
                                    isSecret)));
        }
    }

    /** A condition on any header. */
    record OfHeader(String name, String value) implements Trait {
        @Override
        public Check against(Endpoint endpoint, Secrets secrets) {
            boolean isSecret = secrets.isCredential(Place.HEADER, name)
                    || secrets.isListed(name)
                    || endpoint.parameters().stream()
                            .anyMatch(parameter ->
                                    parameter.name().equalsIgnoreCase(name) && secrets.isSecret(parameter));
            JsonNode wanted = TextNode.valueOf(value);
            return new Check(
                    "header " + name + " " + Difference.shown(wanted, isSecret),
                    () -> Obstacles.ofHeader(endpoint, name, wanted),
                    request -> {
                        List<String> sent = request.request().headers().all(name);
                        JsonNode joined =
                                sent.isEmpty() ? MissingNode.getInstance() : TextNode.valueOf(String.join(", ", sent));
                        return sent.contains(value) || joined.equals(wanted)
                                ? List.of()
                                : List.of(Difference.of("header " + name, wanted, joined, isSecret));
                    });
        }
    }

    /** A condition on some of the body's fields. */
    record OfBody(Object fields) implements Trait {
        @Override
        public Check against(Endpoint endpoint, Secrets secrets) {
            JsonNode wanted = Conditions.wantedBody(endpoint, fields, "withBody");
            List<String> names = new ArrayList<>();
            wanted.fieldNames().forEachRemaining(names::add);
            return new Check(
                    names.isEmpty() ? "the given body" : "the given " + String.join(", ", names),
                    () -> Obstacles.ofBody(endpoint, wanted),
                    request -> request.call()
                            .flatMap(Call::body)
                            .map(body -> BodyDifferences.between(wanted, body, secrets))
                            .orElse(List.of(new Difference("body", "one", "nothing"))));
        }
    }
}
