package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.SampleOrder;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.ExchangeCheck;
import dev.parley.registry.internal.http.Members;
import java.util.Optional;

/**
 * Validates or generates an exchange from JSON input. The REST routes and the MCP tools share this code and its input
 * format.
 */
public final class SpecCalls {
    private SpecCalls() {}

    public static ObjectNode validate(OpenApi spec, ObjectNode question, ProjectContext settings) {
        Members body = Members.of(question, "", "operation", "request", "response");
        Optional<String> operation = body.optionalName("operation");
        Optional<Request> request = SentMessages.request(body);
        Optional<Response> response = SentMessages.response(body);
        if (request.isEmpty() && (response.isEmpty() || operation.isEmpty())) {
            throw new ParleyException(
                    "There is nothing to check. Give \"request\", or \"operation\" and \"response\".");
        }
        operation.ifPresent(name -> Known.operation(spec, name));
        return ExchangeCheck.of(Checker.of(spec, settings), operation, request, response)
                .json();
    }

    public static ObjectNode generate(OpenApi spec, ObjectNode question, ProjectContext settings) {
        Members body = Members.of(
                question, "", "operation", "only", "status", "mediaType", "example", "seed", "minimal", "examples");
        String only = body.text("only")
                .map(side -> Members.oneOf("only", side, "request", "response"))
                .orElse("");
        long seed = body.value(
                        "seed",
                        "a whole number of 64 bits",
                        value -> value.isIntegralNumber() && value.canConvertToLong())
                .map(JsonNode::asLong)
                .orElse(0L);
        SampleOrder sample = new SampleOrder(
                new Mode(
                        seed,
                        body.flag("minimal").orElse(false),
                        body.flag("examples").orElse(true)),
                !only.equals("response"),
                !only.equals("request"),
                body.status(),
                body.optionalName("mediaType"),
                body.optionalName("example"));
        if (!sample.wantsResponse()
                && (sample.status().isPresent() || sample.example().isPresent())) {
            throw new ParleyException("\"status\" and \"example\" choose the response. Leave them or \"only\" out.");
        }
        String operation = body.name("operation");
        Endpoint endpoint = Known.operation(spec, operation);
        return SampleOrder.json(endpoint, sample.of(endpoint, settings));
    }
}
