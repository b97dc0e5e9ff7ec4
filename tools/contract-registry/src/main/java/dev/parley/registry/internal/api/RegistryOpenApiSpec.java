package dev.parley.registry.internal.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Lazy;
import dev.parley.internal.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Loads the OpenAPI file that describes the registry's own API. */
final class RegistryOpenApiSpec {
    static final String RESOURCE = "dev/parley/registry/openapi.yaml";

    private static final Lazy<JsonNode> TREE = new Lazy<>(RegistryOpenApiSpec::read);

    private RegistryOpenApiSpec() {}

    static JsonNode tree() {
        return TREE.get();
    }

    private static JsonNode read() {
        try (InputStream in = requireNonNull(RegistryOpenApiSpec.class.getResourceAsStream("/" + RESOURCE))) {
            return Json.parseFile(in.readAllBytes(), RESOURCE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
