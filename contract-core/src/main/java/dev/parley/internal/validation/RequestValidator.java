package dev.parley.internal.validation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredRequestBody;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.internal.wire.ParameterReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Validates a request against its operation. */
final class RequestValidator {
    private final MatchedRoute route;
    private final Endpoint endpoint;
    private final Request request;
    private final ViolationCollector collector;

    RequestValidator(MatchedRoute route, Request request, ViolationCollector collector) {
        this.route = route;
        this.endpoint = route.endpoint();
        this.request = request;
        this.collector = collector;
    }

    DecodedRequest validate() {
        checkCredentials();
        List<DecodedRequest.Argument> arguments = checkParameters();
        Optional<DecodedBody> body = checkBody();
        checkAccept();
        return new DecodedRequest(endpoint, arguments, body);
    }

    private void checkCredentials() {
        for (List<SecurityScheme> requirement : endpoint.security()) {
            if (isPresent(requirement)) {
                return;
            }
        }
        if (!endpoint.security().isEmpty()) {
            String requirements = endpoint.security().stream()
                    .map(requirement ->
                            requirement.stream().map(SecurityScheme::toString).collect(Collectors.joining(" with ")))
                    .distinct()
                    .collect(Collectors.joining(", or "));

            collector.add(
                    ViolationCodes.CREDENTIALS,
                    "credentials",
                    requirements,
                    RuleViolation.MISSING,
                    endpoint.securityNode());
        }
    }

    private boolean isPresent(List<SecurityScheme> requirement) {
        for (SecurityScheme scheme : requirement) {
            if (!(endpoint.hasAuthorizationParameter() ? scheme.withAnyPrefix() : scheme).isPresentIn(request)) {
                return false;
            }
        }
        return true;
    }

    private List<DecodedRequest.Argument> checkParameters() {
        ParameterReader reader = new ParameterReader(route, request);
        List<DecodedRequest.Argument> arguments = new ArrayList<>();
        for (Parameter parameter : endpoint.parameters()) {
            JsonNode value = collector.validateParameter(reader, parameter, ViolationCodes.MISSING_PARAMETER);
            if (!value.isMissingNode()) {
                arguments.add(new DecodedRequest.Argument(parameter, value));
            }
        }
        for (String key : reader.unknownQueryKeys()) {
            List<String> known = endpoint.parameters().stream()
                    .filter(parameter -> parameter.location() == ParameterLocation.QUERY)
                    .map(Parameter::name)
                    .toList();
            String nearest = NameSuggestions.inlineHint(key, known);
            collector.add(
                    ViolationCodes.UNKNOWN_PARAMETER,
                    ParameterLocation.QUERY.describe(key),
                    "no such parameter" + nearest,
                    "a value",
                    endpoint.node());
        }
        return arguments;
    }

    private Optional<DecodedBody> checkBody() {
        DeclaredRequestBody declared = endpoint.requestBody().orElse(null);
        if (declared == null) {
            if (request.hasBody()) {
                collector.add(
                        ViolationCodes.UNEXPECTED_BODY,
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
            return collector.validateBody(declared.contents(), request.headers(), request.body(), declared.node());
        }
        if (declared.required()) {
            collector.add(
                    ViolationCodes.MISSING_BODY,
                    "body",
                    ViolationCollector.describeMediaTypes(declared.contents()),
                    RuleViolation.MISSING,
                    declared.node());
        }
        return Optional.empty();
    }

    /** Considers only success responses, since a client that accepts only an error's media type cannot be served. */
    private void checkAccept() {
        AcceptHeader accept = AcceptHeader.of(request.headers());
        if (accept.ranges().isEmpty()) {
            return;
        }
        int successClass = endpoint.successStatus() / 100;
        boolean onlyDefault = endpoint.declaredResponse(endpoint.successStatus())
                .filter(DeclaredResponse::isDefault)
                .isPresent();
        List<DeclaredContent> offered = new ArrayList<>();
        for (DeclaredResponse response : endpoint.declaredResponses()) {
            if (response.status() / 100 == successClass && (onlyDefault || !response.isDefault())) {
                if (response.contents().isEmpty()
                        || response.status() == 204
                        || !accept.rank(response.contents()).isEmpty()) {
                    return;
                }
                offered.addAll(response.contents());
            }
        }
        if (!offered.isEmpty()) {
            String actual = Text.shorten(String.join(", ", request.headers().all("Accept")), 80);
            collector.add(
                    ViolationCodes.ACCEPT,
                    "header Accept",
                    ViolationCollector.describeMediaTypes(offered),
                    actual,
                    endpoint.node().get("responses"));
        }
    }
}
