package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.spec.OpenApiSpec;

/**
 * The routes that return a published spec, validate against it and generate data from it. None of them writes anything.
 */
final class SpecRoutes {
    private SpecRoutes() {}

    static JsonNode get(RestApiCall call) {
        return spec(call).documents().root().value();
    }

    static void validate(RestApiCall call) {
        ObjectNode input = call.request().body();
        call.request().respond(ValidateAndGenerateActions.validate(spec(call), input, call.project()));
    }

    static void generate(RestApiCall call) {
        ObjectNode input = call.request().body();
        call.request().respond(ValidateAndGenerateActions.generate(spec(call), input, call.project()));
    }

    private static OpenApiSpec spec(RestApiCall call) {
        return call.lookup().spec(call.version());
    }
}
