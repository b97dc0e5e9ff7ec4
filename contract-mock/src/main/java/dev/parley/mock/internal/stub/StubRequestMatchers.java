package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.mock.internal.body.StubBodyJsonConverter;
import dev.parley.mock.internal.body.UnknownFieldFinder;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Creates the predicates with which a stub matches requests. */
public final class StubRequestMatchers {
    private StubRequestMatchers() {}

    /** Values are compared as text, so that 42 matches a path parameter of type string. */
    public static Predicate<ValidatedRequest> parameter(Endpoint endpoint, String name, JsonNode expected) {
        List<Parameter> named = endpoint.parameters().stream()
                .filter(parameter -> parameter.location() == ParameterLocation.HEADER
                        ? parameter.name().equalsIgnoreCase(name)
                        : parameter.name().equals(name))
                .toList();
        if (named.isEmpty()) {
            List<String> names =
                    endpoint.parameters().stream().map(Parameter::name).toList();
            throw new ParleyException(
                    endpoint.id() + " has no parameter \"" + name + "\"." + NameSuggestions.hint(name, names)
                            + " It is not for the body's fields, nor for headers that the spec does not declare.");
        }
        return checked -> checked.decodedRequest().stream()
                .flatMap(decoded -> decoded.arguments().stream())
                .anyMatch(argument -> named.contains(argument.parameter()) && equalsAsText(expected, argument.value()));
    }

    static Predicate<ValidatedRequest> body(Endpoint endpoint, Object fields) {
        JsonNode expected = expectedBody(endpoint, fields, "whenBody");
        return checked -> checked.decodedRequest()
                .flatMap(DecodedRequest::body)
                .filter(body -> containsSubset(body.value(), expected))
                .isPresent();
    }

    /** Converts the fields to JSON, and throws unless the operation accepts them. Errors name the {@code method}. */
    public static JsonNode expectedBody(Endpoint endpoint, Object fields, String method) {
        List<DeclaredContent> contents = endpoint.requestContents();
        if (contents.isEmpty()) {
            throw new ParleyException(endpoint.id() + " takes no body, so " + method + "(...) can never match.");
        }
        JsonNode expected = StubBodyJsonConverter.toJson(fields, contents);
        List<List<RuleViolation>> unknown = contents.stream()
                .map(content -> UnknownFieldFinder.find(expected, content.schema()))
                .toList();
        if (unknown.stream().noneMatch(List::isEmpty)) {
            throw new ParleyException(method + "(...) names a field that " + endpoint.id() + " does not take:\n"
                    + ViolationTable.format(unknown.get(0), "  "));
        }
        return expected;
    }

    private static boolean equalsAsText(JsonNode expected, JsonNode actual) {
        if (actual.isArray()) {
            JsonNode items = expected.isArray() ? expected : Json.array().add(expected);
            return items.size() == actual.size()
                    && IntStream.range(0, items.size()).allMatch(i -> equalsAsText(items.get(i), actual.get(i)));
        }
        return Json.equivalent(expected, actual) || Json.text(expected).equals(Json.text(actual));
    }

    /** An object may have more fields than expected. An array must have exactly the expected items. */
    public static boolean containsSubset(JsonNode actual, JsonNode expected) {
        if (expected.isObject()) {
            return actual.isObject()
                    && expected.properties().stream()
                            .allMatch(field -> containsSubset(actual.path(field.getKey()), field.getValue()));
        }
        if (expected.isArray()) {
            return actual.isArray()
                    && actual.size() == expected.size()
                    && IntStream.range(0, expected.size())
                            .allMatch(i -> containsSubset(actual.get(i), expected.get(i)));
        }
        return !actual.isMissingNode() && Json.equivalent(expected, actual);
    }
}
