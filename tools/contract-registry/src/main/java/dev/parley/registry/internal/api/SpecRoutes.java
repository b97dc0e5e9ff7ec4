package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;

/**
 * The routes that return a published spec, validate against it and generate data from it. None of them writes anything.
 */
final class SpecRoutes {
    private SpecRoutes() {}

    static JsonNode get(Asked asked) {
        return spec(asked).documents().root().value();
    }

    static void validate(Asked asked) {
        ObjectNode question = asked.visit().body();
        asked.visit().reply(SpecCalls.validate(spec(asked), question, ProjectContext.ofProcess()));
    }

    static void generate(Asked asked) {
        ObjectNode question = asked.visit().body();
        asked.visit().reply(SpecCalls.generate(spec(asked), question, ProjectContext.ofProcess()));
    }

    private static OpenApi spec(Asked asked) {
        return asked.known().spec(asked.version());
    }
}
