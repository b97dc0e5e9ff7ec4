package dev.parley.interop.internal.infer.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.interop.internal.TrafficSampleHints.Documentation;
import dev.parley.interop.internal.infer.paths.ObservedOperation;
import dev.parley.interop.internal.infer.schema.InferredSchemaCatalog;
import dev.parley.interop.internal.infer.schema.OutputSchemaDialect;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes inferred operations for a new or existing spec, and at the end the components that they use. */
public record InferredOperationWriter(
        RecordedApiTraffic traffic,
        InferredSchemaCatalog catalog,
        InferredSecurityWriter security,
        boolean hasExamples,
        Set<String> takenIds) {
    public static InferredOperationWriter of(
            RecordedApiTraffic traffic, OutputSchemaDialect dialect, boolean hasExamples, Optional<OpenApiSpec> spec) {
        InferredSchemaCatalog catalog = new InferredSchemaCatalog(dialect, traffic, spec);
        Set<String> ids = new HashSet<>();
        spec.ifPresent(known -> known.operations().forEach(operation -> ids.add(operation.id())));
        return new InferredOperationWriter(
                traffic, catalog, new InferredSecurityWriter(traffic, spec), hasExamples, ids);
    }

    public InferredContentWriter contents() {
        return new InferredContentWriter(traffic, catalog, hasExamples);
    }

    public InferredParameterWriter parameters() {
        return new InferredParameterWriter(traffic, catalog, hasExamples);
    }

    /** The operation always has {@code security}. Its schemas stay empty until {@link #finish} is called. */
    public ObjectNode write(ObservedOperation observed) {
        ObjectNode operation = writeMetadata(observed);
        Json.setIfAny(operation, "parameters", parameters().writeAll(observed));
        ObjectNode body = contents().requestBody(observed);
        if (body.has("content")) {
            operation.set("requestBody", body);
        }
        ObjectNode responses = contents().responses(observed);
        contents().allowAnyTypeIfAcceptIgnored(observed, responses);
        Stream<JsonNode> results = observed.samples().stream().map(TrafficSample::successJson);
        if (responses.isEmpty()) {
            responses.putObject("default").put("description", "No response was recorded.");
            traffic.assume("No response was saved, so any response is allowed", observed.toString());
        } else if (results.filter(JsonNode::isObject).count() == 1) {
            traffic.assume("Only one response was seen, so optional fields look required", observed.toString());
        }
        operation.set("responses", responses);
        return operation.set("security", security.requirementsOf(observed));
    }

    private ObjectNode writeMetadata(ObservedOperation observed) {
        OperationNameGenerator names = new OperationNameGenerator(observed);
        Documentation docs = observed.acceptedSamples().stream()
                .map(call -> call.hints().documentation())
                .max(Comparator.comparing((Documentation given) -> !given.name().isEmpty())
                        .thenComparing(given -> !given.description().isEmpty()))
                .orElseThrow();
        // Postman uses the URL as the name of a request until somebody renames it.
        boolean isNamed = !docs.name().isBlank() && !docs.name().matches("(?s)\\S*[/?].*");
        ObjectNode operation = Json.object().put("operationId", names.uniqueOperationId(takenIds));
        operation.put("summary", isNamed ? traffic.redact(docs.name()) : names.summary());
        if (!docs.description().isEmpty()) {
            operation.put("description", traffic.redact(docs.description()));
        }
        String tag = docs.folder().isBlank() ? names.tag() : traffic.redact(docs.folder());
        if (!tag.isEmpty()) {
            operation.putArray("tags").add(tag);
        }
        return operation;
    }

    /** Fills in the schemas, and adds the components to the spec. */
    public void finish(ObjectNode spec) {
        addComponents(spec, "schemas", catalog.finish());
        addComponents(spec, "securitySchemes", security.addedSchemes());
    }

    private static void addComponents(ObjectNode spec, String section, Map<String, JsonNode> added) {
        added.forEach((name, json) ->
                Json.child(Json.child(spec, "components"), section).set(name, json));
    }
}
