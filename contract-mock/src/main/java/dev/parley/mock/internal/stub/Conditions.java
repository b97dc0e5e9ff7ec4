package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.RequestBody;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.FaultTable;
import dev.parley.internal.wire.Call;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Creates the predicates with which a stub matches requests. */
public final class Conditions {
    private Conditions() {}

    /** Values are compared as text, so that 42 matches a path parameter of type string. */
    public static Predicate<CheckedRequest> parameter(Endpoint endpoint, String name, JsonNode wanted) {
        List<Parameter> named = endpoint.parameters().stream()
                .filter(parameter -> parameter.place() == Place.HEADER
                        ? parameter.name().equalsIgnoreCase(name)
                        : parameter.name().equals(name))
                .toList();
        if (named.isEmpty()) {
            throw new ParleyException(endpoint.id() + " has no parameter \"" + name + "\"."
                    + Nearest.hint(
                            name,
                            endpoint.parameters().stream().map(Parameter::name).toList())
                    + " It is not for the body's fields, nor for headers that the spec does not declare.");
        }
        return checked -> checked.call().stream()
                .flatMap(call -> call.arguments().stream())
                .anyMatch(argument -> named.contains(argument.parameter()) && isSpelledAlike(wanted, argument.value()));
    }

    static Predicate<CheckedRequest> body(Endpoint endpoint, Object fields) {
        JsonNode wanted = wantedBody(endpoint, fields, "whenBody");
        return checked -> checked.call()
                .flatMap(Call::body)
                .filter(body -> holds(body.value(), wanted))
                .isPresent();
    }

    /**
     * Converts the fields to JSON, and throws unless the operation accepts them. {@code method} names the API method
     * for error messages.
     */
    public static JsonNode wantedBody(Endpoint endpoint, Object fields, String method) {
        List<Content> contents =
                endpoint.requestBody().map(RequestBody::contents).orElse(List.of());
        if (contents.isEmpty()) {
            throw new ParleyException(endpoint.id() + " takes no body, so " + method + "(...) can never match.");
        }
        JsonNode wanted = GivenBodies.of(fields, contents);
        if (contents.stream()
                .noneMatch(content -> UnknownFields.in(wanted, content.schema()).isEmpty())) {
            throw new ParleyException(method + "(...) names a field that " + endpoint.id() + " does not take:\n"
                    + FaultTable.of(UnknownFields.in(wanted, contents.get(0).schema()), "  "));
        }
        return wanted;
    }

    private static boolean isSpelledAlike(JsonNode wanted, JsonNode actual) {
        if (actual.isArray()) {
            JsonNode items = wanted.isArray() ? wanted : Json.array().add(wanted);
            return items.size() == actual.size()
                    && IntStream.range(0, items.size()).allMatch(i -> isSpelledAlike(items.get(i), actual.get(i)));
        }
        return Json.same(wanted, actual) || Json.text(wanted).equals(Json.text(actual));
    }

    /** An object may have more fields than expected. An array must have exactly the expected items. */
    public static boolean holds(JsonNode actual, JsonNode wanted) {
        if (wanted.isObject()) {
            return actual.isObject()
                    && wanted.properties().stream()
                            .allMatch(field -> holds(actual.path(field.getKey()), field.getValue()));
        }
        if (wanted.isArray()) {
            return actual.isArray()
                    && actual.size() == wanted.size()
                    && IntStream.range(0, wanted.size()).allMatch(i -> holds(actual.get(i), wanted.get(i)));
        }
        return !actual.isMissingNode() && Json.same(wanted, actual);
    }
}
