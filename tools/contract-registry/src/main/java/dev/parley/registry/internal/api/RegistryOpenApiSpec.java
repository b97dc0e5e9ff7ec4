package dev.parley.registry.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.BundledResources;
import dev.parley.internal.Lazy;
import dev.parley.internal.json.Json;

/** Loads the OpenAPI file that describes the registry's own API. */
final class RegistryOpenApiSpec {
    static final String RESOURCE = "dev/parley/registry/openapi.yaml";

    private static final Lazy<JsonNode> TREE = new Lazy<>(RegistryOpenApiSpec::read);

    private RegistryOpenApiSpec() {}

    static JsonNode tree() {
        return TREE.get();
    }

    private static JsonNode read() {
        return Json.parseFile(BundledResources.bytes(RegistryOpenApiSpec.class, "/" + RESOURCE), RESOURCE);
    }
}
