package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.InMemoryBundleFiles;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.tasks.internal.publish.PublishRequest;
import dev.parley.tasks.internal.publish.PublishResult;
import dev.parley.tasks.internal.publish.PublishTask;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The route that publishes a version. It reads nothing but the request and the store. */
final class PublishRoute {
    private static final SpecFileLocation REQUEST_SOURCE = new SpecFileLocation("parley:/spec", "spec");

    private PublishRoute() {}

    static JsonNode publish(RestApiCall call) {
        String service = call.path("service");
        String version = call.path("version");
        call.caller().require(AccessScope.RECORD, service);
        JsonBodyReader body = call.body("spec", "manifest", "consumers", "labels", "refuseBreaking", "force");
        Map<String, String> labels = labels(body);
        List<String> consumers = body.names("consumers").orElse(List.of());
        boolean isForced = body.flag("force").orElse(false);
        boolean refusesBreaking = body.flag("refuseBreaking").orElse(false);
        PublishRequest request = new PublishRequest(
                Optional.of(service),
                Optional.of(version),
                spec(body),
                manifest(body),
                consumers,
                labels,
                refusesBreaking,
                isForced,
                true);
        PublishResult result = PublishTask.run(request, call.project());
        ObjectNode json = result.toJson();
        result.warnings().forEach(json.putArray("warnings")::add);
        return call.created(result.isNew(), json);
    }

    /** A bundle in memory has no sibling folders, so none of its paths or references leads to the server's disk. */
    private static Optional<ServiceManifest> manifest(JsonBodyReader body) {
        return body.value(
                        "manifest",
                        "an object with the text of each file, by its path",
                        files -> files.isObject() && Json.values(files).allMatch(JsonNode::isTextual))
                .map(given -> {
                    Map<String, byte[]> files = new HashMap<>();
                    given.properties()
                            .forEach(file -> files.put(
                                    file.getKey(), file.getValue().asText().getBytes(UTF_8)));
                    return ServiceManifest.read(new InMemoryBundleFiles("manifest", files));
                });
    }

    private static Optional<OpenApiSpec> spec(JsonBodyReader body) {
        return body.value("spec", "an OpenAPI document, or its text", value -> value.isObject() || value.isTextual())
                .map(value -> value.isObject()
                        ? value
                        : Json.parseFile(value.asText().getBytes(UTF_8), REQUEST_SOURCE.name()))
                .map(tree -> new OpenApiSpec(
                        SpecDocuments.selfContained(REQUEST_SOURCE, tree).quietCopy()));
    }

    private static Map<String, String> labels(JsonBodyReader body) {
        Map<String, String> labels = new TreeMap<>();
        body.object("labels", PublishRequest.LABELS.toArray(String[]::new)).ifPresent(given -> {
            for (String name : PublishRequest.LABELS) {
                given.text(name)
                        .filter(text -> !text.isBlank())
                        .ifPresent(text -> labels.put(name, JsonBodyReader.validateName("labels." + name, text)));
            }
        });
        return labels;
    }
}
