package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.InMemoryBundleFiles;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.tasks.internal.publish.PublishTask;
import dev.parley.tasks.internal.source.ContractSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The route that publishes a version. It reads nothing but the request and the store. */
final class PublishRoute {
    private static final SpecFileLocation SPEC_LOCATION = new SpecFileLocation("parley:/spec", "spec");

    private PublishRoute() {}

    static JsonNode publish(RestApiCall call) {
        String service = call.path("service");
        String version = call.path("version");
        call.caller().require(AccessScope.RECORD, service);
        JsonBodyReader body = call.body("spec", "manifest", "consumers", "labels", "refuseBreaking", "force");

        Optional<JsonNode> spec =
                body.value("spec", "an OpenAPI document, or its text", value -> value.isObject() || value.isTextual());
        Predicate<JsonNode> isBundle =
                files -> files.isObject() && Json.values(files).allMatch(JsonNode::isTextual);
        Optional<JsonNode> manifest =
                body.value("manifest", "an object with the text of each file, by its path", isBundle);
        PublishTask.Request request = new PublishTask.Request(
                Optional.of(service),
                Optional.of(version),
                spec.map(value -> new BodySource(value, false)),
                manifest.map(value -> new BodySource(value, true)),
                body.names("consumers").orElse(List.of()),
                labels(body),
                body.flag("refuseBreaking").orElse(false),
                body.flag("force").orElse(false),
                true);
        PublishTask.Result result = PublishTask.run(request, call.project());
        ObjectNode json = result.toJson();
        result.warnings().forEach(json.putArray("warnings")::add);
        return call.created(result.isNew(), json);
    }

    /** The spec or the manifest in a request's body. */
    private record BodySource(JsonNode value, boolean isManifest) implements ContractSource {
        @Override
        public SpecDocuments specFiles() {
            JsonNode tree = value.isObject() ? value : Json.parseFile(bytes(value), SPEC_LOCATION.name());
            return SpecDocuments.selfContained(SPEC_LOCATION, tree).quietCopy();
        }

        /** A bundle in memory has no sibling folders, so none of its paths or references leads to the server's disk. */
        @Override
        public BundleFiles manifestFiles() {
            Map<String, byte[]> files = new HashMap<>();
            value.properties().forEach(file -> files.put(file.getKey(), bytes(file.getValue())));
            return new InMemoryBundleFiles("manifest", files);
        }

        private static byte[] bytes(JsonNode text) {
            return text.asText().getBytes(UTF_8);
        }
    }

    private static Map<String, String> labels(JsonBodyReader body) {
        Map<String, String> labels = new TreeMap<>();
        body.object("labels", PublishTask.LABELS.toArray(String[]::new)).ifPresent(given -> {
            for (String name : PublishTask.LABELS) {
                given.text(name)
                        .filter(text -> !text.isBlank())
                        .ifPresent(text -> labels.put(name, JsonBodyReader.validateName("labels." + name, text)));
            }
        });
        return labels;
    }
}
