package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What one fixture sends and reads, in terms of the old spec.
 *
 * @param request empty if the request could not be parsed; it is then assumed to send anything
 * @param mayReadAnything whether the fixture does not declare what the consumer reads from the response body
 */
public record FixtureApiUsage(
        Fixture fixture, Endpoint endpoint, Optional<DecodedRequest> request, boolean mayReadAnything) {
    public static final Predicate<FixtureApiUsage> ANY = usage -> true;
    public static final Predicate<FixtureApiUsage> NONE = usage -> false;

    /** Returns a copy that reads only what the fixture declares. */
    FixtureApiUsage declaredOnly() {
        return new FixtureApiUsage(fixture, endpoint, request, false);
    }

    public Optional<JsonNode> argument(Parameter parameter) {
        return request.stream()
                .flatMap(known -> known.arguments().stream())
                .filter(argument -> argument.parameter().equals(parameter))
                .map(DecodedRequest.Argument::value)
                .findFirst();
    }

    public boolean sends(Parameter parameter) {
        return request.isEmpty() || argument(parameter).isPresent();
    }

    /** Whether the request has a parameter of this name, even if the old spec does not declare it. */
    public boolean hasParameter(ParameterLocation location, String name) {
        return new SecurityScheme(name, location, name, "").isPresentIn(fixture.request());
    }

    public boolean sendsBody() {
        return MediaType.of(fixture.request().headers()).isPresent()
                || request.flatMap(DecodedRequest::body).isPresent();
    }

    public Optional<JsonNode> body() {
        return request.flatMap(DecodedRequest::body).map(DecodedBody::value).filter(value -> !value.isMissingNode());
    }

    /** Whether this content describes the fixture's request body. */
    public boolean sends(DeclaredContent content) {
        Optional<DeclaredContent> sent = request.flatMap(DecodedRequest::body).map(DecodedBody::content);
        return request.isEmpty() || sent.equals(Optional.of(content));
    }

    public int status() {
        return fixture.response().status();
    }

    public boolean receives(DeclaredResponse response) {
        return endpoint.declaredResponse(status()).filter(response::equals).isPresent();
    }

    public boolean receives(DeclaredContent content) {
        List<DeclaredContent> declared = endpoint.responseContents(status());
        return MediaType.of(fixture.response().headers())
                .flatMap(type -> DeclaredContent.bestMatch(declared, type))
                .equals(Optional.of(content));
    }

    public boolean readsHeader(String name) {
        return (mayReadAnything && fixture.expects().isEmpty())
                || fixture.expects().keySet().stream()
                        .anyMatch(location -> ResponseLocations.isHeader(location)
                                && ResponseLocations.headerName(location).equalsIgnoreCase(name));
    }

    /** Returns the paths in the response body that have an expectation. One on a whole list covers its items. */
    public List<JsonPath> readPaths() {
        List<JsonPath> paths = new ArrayList<>();
        fixture.expects().forEach((location, rule) -> {
            if (!ResponseLocations.isHeader(location)) {
                paths.add(ResponseLocations.path(location));
                paths.add(ResponseLocations.path(location).child(JsonPath.ANY_INDEX));
            }
        });
        return paths;
    }
}
