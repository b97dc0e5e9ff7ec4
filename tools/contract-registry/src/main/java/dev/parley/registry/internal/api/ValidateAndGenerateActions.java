package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.exchange.ExchangeValidation;
import dev.parley.analysis.internal.exchange.SampleMessageOptions;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.registry.internal.http.RegistryResourceLookup;
import java.util.Optional;
import java.util.function.Predicate;

/** Validates or generates an exchange from JSON input. The REST routes and the MCP tools share it. */
public final class ValidateAndGenerateActions {
    private ValidateAndGenerateActions() {}

    public static ObjectNode validate(OpenApiSpec spec, ObjectNode input, ProjectContext project) {
        JsonBodyReader body = JsonBodyReader.of(input, "operation", "request", "response");
        Optional<String> operation = body.optionalName("operation");
        Optional<Request> request = JsonExchangeParser.request(body);
        Optional<Response> response = JsonExchangeParser.response(body);
        if (request.isEmpty() && (response.isEmpty() || operation.isEmpty())) {
            throw new ParleyException(
                    "There is nothing to check. Give \"request\", or \"operation\" and \"response\".");
        }
        operation.ifPresent(name -> RegistryResourceLookup.operation(spec, name));
        return ExchangeValidation.of(OpenApiValidator.of(spec, project), operation, request, response)
                .json();
    }

    public static ObjectNode generate(OpenApiSpec spec, ObjectNode input, ProjectContext project) {
        JsonBodyReader body = JsonBodyReader.of(
                input, "operation", "only", "status", "mediaType", "example", "seed", "minimal", "examples");
        String only = body.text("only")
                .map(side -> JsonBodyReader.requireOneOf("only", side, "request", "response"))
                .orElse("");
        Predicate<JsonNode> isLong = value -> value.isIntegralNumber() && value.canConvertToLong();
        long seed = body.value("seed", "a whole number of 64 bits", isLong)
                .map(JsonNode::asLong)
                .orElse(0L);
        boolean isMinimal = body.flag("minimal").orElse(false);
        SampleMessageOptions sample = new SampleMessageOptions(
                new GenerationMode(seed, isMinimal, body.flag("examples").orElse(true)),
                !only.equals("response"),
                !only.equals("request"),
                body.status(),
                body.optionalName("mediaType"),
                body.optionalName("example"));
        if (!sample.includesResponse()
                && (sample.status().isPresent() || sample.example().isPresent())) {
            throw new ParleyException("\"status\" and \"example\" choose the response. Leave them or \"only\" out.");
        }
        Endpoint endpoint = RegistryResourceLookup.operation(spec, body.name("operation"));
        return SampleMessageOptions.json(endpoint, sample.generate(endpoint, project));
    }
}
