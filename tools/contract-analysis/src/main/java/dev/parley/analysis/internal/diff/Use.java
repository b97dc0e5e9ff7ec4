package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What one fixture sends and reads, in terms of the old spec.
 *
 * @param call empty if the request could not be parsed; it is then assumed to send anything
 * @param mayReadAnything whether the fixture does not declare what the consumer reads from the response body
 */
public record Use(Fixture fixture, Endpoint endpoint, Optional<Call> call, boolean mayReadAnything) {
    static final Predicate<Use> ANY = use -> true;
    static final Predicate<Use> NONE = use -> false;

    /** Returns a copy that reads only what the fixture declares. */
    Use asDeclared() {
        return new Use(fixture, endpoint, call, false);
    }

    Optional<JsonNode> argument(Parameter parameter) {
        return call.stream()
                .flatMap(known -> known.arguments().stream())
                .filter(argument -> argument.parameter().equals(parameter))
                .map(Call.Argument::value)
                .findFirst();
    }

    boolean sends(Parameter parameter) {
        return call.isEmpty() || argument(parameter).isPresent();
    }

    /** Whether the request has a parameter of this name, even if the old spec does not declare it. */
    boolean has(Place place, String name) {
        return new SecurityScheme(name, place, name, "").isPresentIn(fixture.request());
    }

    boolean sendsBody() {
        return MediaType.of(fixture.request().headers()).isPresent()
                || call.flatMap(Call::body).isPresent();
    }

    Optional<JsonNode> body() {
        return call.flatMap(Call::body).map(Body::value).filter(value -> !value.isMissingNode());
    }

    /** Whether this content describes the fixture's request body. */
    boolean sends(Content content) {
        return call.isEmpty()
                || call.flatMap(Call::body)
                        .map(Body::content)
                        .filter(content::equals)
                        .isPresent();
    }

    int status() {
        return fixture.response().status();
    }

    boolean gets(Answer answer) {
        return endpoint.answer(status()).filter(answer::equals).isPresent();
    }

    boolean gets(Content content) {
        return endpoint.answer(status())
                .map(Answer::contents)
                .flatMap(contents ->
                        MediaType.of(fixture.response().headers()).flatMap(type -> Content.covering(contents, type)))
                .filter(content::equals)
                .isPresent();
    }

    boolean readsHeader(String name) {
        return (mayReadAnything && fixture.expects().isEmpty())
                || fixture.expects().keySet().stream()
                        .anyMatch(place ->
                                Places.isHeader(place) && Places.header(place).equalsIgnoreCase(name));
    }

    /**
     * Returns the paths in the response body that have an expectation. An expectation of an exact list also covers its
     * items.
     */
    List<List<Object>> read() {
        List<List<Object>> places = new ArrayList<>();
        fixture.expects().forEach((place, rule) -> {
            if (!Places.isHeader(place)) {
                places.add(Places.steps(place));
                places.add(Places.steps(place + "[*]"));
            }
        });
        return places;
    }
}
