package dev.parley.internal.validation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.document.Node;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.RequestBody;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.Accept;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.ParameterReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Validates a request against its operation. */
final class RequestRules {
    private final Route route;
    private final Endpoint endpoint;
    private final Request request;
    private final Findings findings;

    RequestRules(Route route, Request request, Findings findings) {
        this.route = route;
        this.endpoint = route.endpoint();
        this.request = request;
        this.findings = findings;
    }

    Call check() {
        checkCredentials();
        List<Call.Argument> arguments = checkParameters();
        Optional<Body> body = checkBody();
        checkAccept();
        return new Call(endpoint, arguments, body);
    }

    private void checkCredentials() {
        for (List<SecurityScheme> way : endpoint.security()) {
            if (isPresent(way)) {
                return;
            }
        }
        if (!endpoint.security().isEmpty()) {
            String ways = endpoint.security().stream()
                    .map(way -> way.stream().map(SecurityScheme::toString).collect(Collectors.joining(" with ")))
                    .distinct()
                    .collect(Collectors.joining(", or "));
            Node source = endpoint.node().has("security")
                    ? endpoint.node()
                    : endpoint.spec().documents().root();
            findings.add(Codes.CREDENTIALS, "credentials", ways, Fault.NOTHING, source.get("security"));
        }
    }

    private boolean isPresent(List<SecurityScheme> way) {
        for (SecurityScheme scheme : way) {
            if (!(endpoint.describesAuthorization() ? scheme.withAnyWord() : scheme).isPresentIn(request)) {
                return false;
            }
        }
        return true;
    }

    private List<Call.Argument> checkParameters() {
        ParameterReader reader = new ParameterReader(route, request);
        List<Call.Argument> arguments = new ArrayList<>();
        for (Parameter parameter : endpoint.parameters()) {
            JsonNode value = findings.parameter(reader, parameter, Codes.MISSING_PARAMETER);
            if (!value.isMissingNode()) {
                arguments.add(new Call.Argument(parameter, value));
            }
        }
        for (String key : reader.unknownQueryKeys()) {
            List<String> known = endpoint.parameters().stream()
                    .filter(parameter -> parameter.place() == Place.QUERY)
                    .map(Parameter::name)
                    .toList();
            String nearest = Nearest.aside(key, known);
            findings.add(
                    Codes.UNKNOWN_PARAMETER,
                    Place.QUERY.describe(key),
                    "no such parameter" + nearest,
                    "a value",
                    endpoint.node());
        }
        return arguments;
    }

    private Optional<Body> checkBody() {
        RequestBody declared = endpoint.requestBody().orElse(null);
        if (declared == null) {
            if (request.hasBody()) {
                findings.add(
                        Codes.UNEXPECTED_BODY,
                        "body",
                        "no body",
                        Text.count(request.body().length, "byte"),
                        endpoint.node());
            }
            return Optional.empty();
        }
        if (declared.contents().isEmpty()) {
            return Optional.empty();
        }
        if (request.hasBody()
                || (declared.required()
                        && MediaType.of(request.headers())
                                .filter(MediaType::isForm)
                                .isPresent())) {
            return findings.body(declared.contents(), request.headers(), request.body(), declared.node());
        }
        if (declared.required()) {
            findings.add(
                    Codes.MISSING_BODY,
                    "body",
                    Findings.mediaTypes(declared.contents()),
                    Fault.NOTHING,
                    declared.node());
        }
        return Optional.empty();
    }

    /**
     * Considers only success responses, because a client that accepts only the media type of an error cannot be served.
     */
    private void checkAccept() {
        Accept accept = Accept.of(request.headers());
        if (accept.ranges().isEmpty()) {
            return;
        }
        int usualClass = endpoint.usualStatus() / 100;
        boolean onlyDefault = endpoint.answer(endpoint.usualStatus())
                .filter(Answer::isDefault)
                .isPresent();
        List<Content> offered = new ArrayList<>();
        for (Answer answer : endpoint.answers()) {
            if (answer.status() / 100 == usualClass && (onlyDefault || !answer.isDefault())) {
                if (answer.contents().isEmpty()
                        || answer.status() == 204
                        || !accept.rank(answer.contents()).isEmpty()) {
                    return;
                }
                offered.addAll(answer.contents());
            }
        }
        if (!offered.isEmpty()) {
            String actual = Text.shorten(String.join(", ", request.headers().all("Accept")), 80);
            findings.add(
                    Codes.ACCEPT,
                    "header Accept",
                    Findings.mediaTypes(offered),
                    actual,
                    endpoint.node().get("responses"));
        }
    }
}
