package dev.parley.internal.validation;

import static dev.parley.internal.spec.ParameterLocation.QUERY;
import static dev.parley.internal.validation.ViolationCodes.ACCEPT;
import static dev.parley.internal.validation.ViolationCodes.CREDENTIALS;
import static dev.parley.internal.validation.ViolationCodes.MISSING_BODY;
import static dev.parley.internal.validation.ViolationCodes.MISSING_PARAMETER;
import static dev.parley.internal.validation.ViolationCodes.UNEXPECTED_BODY;
import static dev.parley.internal.validation.ViolationCodes.UNKNOWN_PARAMETER;
import static dev.parley.internal.validation.ViolationCollector.describeMediaTypes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredRequestBody;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.Parameter;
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
record RequestValidator(Endpoint endpoint, Request request, ViolationCollector collector) {

    DecodedRequest validate(MatchedRoute route) {
        checkCredentials();
        List<DecodedRequest.Argument> arguments = checkParameters(new ParameterReader(route, request));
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

            collector.addMissing(CREDENTIALS, "credentials", requirements, endpoint.securityNode());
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

    private List<DecodedRequest.Argument> checkParameters(ParameterReader reader) {
        List<DecodedRequest.Argument> arguments = new ArrayList<>();
        for (Parameter parameter : endpoint.parameters()) {
            JsonNode value = collector.validateParameter(reader, parameter, MISSING_PARAMETER);
            if (!value.isMissingNode()) {
                arguments.add(new DecodedRequest.Argument(parameter, value));
            }
        }
        for (String key : reader.unknownQueryKeys()) {
            List<String> known = endpoint.parameters().stream()
                    .filter(parameter -> parameter.location() == QUERY)
                    .map(Parameter::name)
                    .toList();
            String expected = "no such parameter" + NameSuggestions.inlineHint(key, known);
            collector.add(UNKNOWN_PARAMETER, QUERY.describe(key), expected, "a value", endpoint.node());
        }
        return arguments;
    }

    private Optional<DecodedBody> checkBody() {
        DeclaredRequestBody declared = endpoint.requestBody().orElse(null);
        if (declared == null) {
            if (request.hasBody()) {
                collector.addUnexpectedBody(UNEXPECTED_BODY, request.body(), endpoint.node());
            }
            return Optional.empty();
        }
        if (declared.contents().isEmpty()) {
            return Optional.empty();
        }
        if (request.hasBody() || (declared.required() && isForm())) {
            return collector.validateBody(declared.contents(), request.headers(), request.body(), declared.node());
        }
        if (declared.required()) {
            collector.addMissing(MISSING_BODY, "body", describeMediaTypes(declared.contents()), declared.node());
        }
        return Optional.empty();
    }

    /** A form without fields is an empty body. */
    private boolean isForm() {
        return MediaType.of(request.headers()).filter(MediaType::isForm).isPresent();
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
                List<DeclaredContent> contents = response.contents();
                if (contents.isEmpty()
                        || response.status() == 204
                        || !accept.rank(contents).isEmpty()) {
                    return;
                }
                offered.addAll(contents);
            }
        }
        if (!offered.isEmpty()) {
            String actual = Text.shorten(String.join(", ", request.headers().all("Accept")), 80);
            SpecNode responses = endpoint.node().get("responses");
            collector.add(ACCEPT, "header Accept", describeMediaTypes(offered), actual, responses);
        }
    }
}
