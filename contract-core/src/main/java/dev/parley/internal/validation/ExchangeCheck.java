package dev.parley.internal.validation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import java.util.List;
import java.util.Optional;

/** The violations of a request, a response or both, for {@code parley validate} and the registry's API. */
public record ExchangeCheck(Optional<Endpoint> endpoint, List<Fault> request, List<Fault> response) {
    /** The operation is needed only for a response without its request. */
    public static ExchangeCheck of(
            Checker checker, Optional<String> operation, Optional<Request> request, Optional<Response> response) {
        Optional<Endpoint> named = operation.map(checker.spec()::operation);
        Optional<CheckedRequest> checked =
                request.map(read -> named.isPresent() ? checker.request(named.get(), read) : checker.request(read));
        Optional<Endpoint> endpoint = checked.isPresent() ? checked.get().endpoint() : named;
        List<Fault> responseFaults = List.of();
        if (response.isPresent() && endpoint.isPresent()) {
            String method = request.map(Request::method).orElse(endpoint.get().method());
            responseFaults = checker.response(endpoint.get(), method, response.get());
        }
        return new ExchangeCheck(endpoint, checked.map(CheckedRequest::faults).orElse(List.of()), responseFaults);
    }

    public boolean isValid() {
        return !Fault.anyFails(request) && !Fault.anyFails(response);
    }

    public ObjectNode json() {
        ObjectNode json = Json.object()
                .put("valid", isValid())
                .put("operation", endpoint.map(Endpoint::id).orElse(null));
        json.set("request", ViolationJson.of(request));
        return json.set("response", ViolationJson.of(response));
    }
}
