package dev.parley.analysis.internal.exchange;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.validation.ViolationJson;
import java.util.List;
import java.util.Optional;

/** The violations of a request, a response or both, for {@code parley validate} and the registry's API. */
public record ExchangeValidation(
        Optional<Endpoint> endpoint, List<RuleViolation> requestViolations, List<RuleViolation> responseViolations) {
    /** The operation is needed only for a response without its request. */
    public static ExchangeValidation of(
            OpenApiValidator validator,
            Optional<String> operation,
            Optional<Request> request,
            Optional<Response> response) {
        Optional<Endpoint> named = operation.map(validator.spec()::operation);
        Optional<ValidatedRequest> validated = request.map(read ->
                named.isPresent() ? validator.validateRequest(named.get(), read) : validator.validateRequest(read));
        Optional<Endpoint> endpoint = validated.isPresent() ? validated.get().endpoint() : named;
        List<RuleViolation> violations = List.of();
        if (response.isPresent() && endpoint.isPresent()) {
            String method = request.map(Request::method).orElse(endpoint.get().method());
            violations = validator.validateResponse(endpoint.get(), method, response.get());
        }
        return new ExchangeValidation(
                endpoint, validated.map(ValidatedRequest::violations).orElse(List.of()), violations);
    }

    public boolean isValid() {
        return !RuleViolation.hasErrors(requestViolations) && !RuleViolation.hasErrors(responseViolations);
    }

    public ObjectNode json() {
        ObjectNode json = Json.object()
                .put("valid", isValid())
                .put("operation", endpoint.map(Endpoint::id).orElse(null));
        json.set("request", ViolationJson.of(requestViolations));
        return json.set("response", ViolationJson.of(responseViolations));
    }
}
