package dev.parley.interop.internal.infer.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.interop.internal.TrafficSampleHints.Documentation;
import dev.parley.interop.internal.infer.paths.ObservedOperation;
import dev.parley.interop.internal.infer.schema.InferredSchemaCatalog;
import dev.parley.interop.internal.infer.schema.OutputSchemaDialect;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes inferred operations for a new or existing spec, and at the end the components that they use. */
public final class InferredOperationWriter {
    private final RecordedApiTraffic traffic;
    private final InferredSchemaCatalog catalog;
    private final InferredSecurityWriter security;
    private final InferredContentWriter contents;
    private final InferredParameterWriter parameters;
    private final Set<String> ids = new HashSet<>();

    public InferredOperationWriter(
            RecordedApiTraffic traffic,
            OutputSchemaDialect dialect,
            boolean includeExamples,
            Optional<OpenApiSpec> spec) {
        this.traffic = traffic;
        this.catalog = new InferredSchemaCatalog(dialect, traffic, spec);
        this.security = new InferredSecurityWriter(
                traffic, spec.map(known -> known.securitySchemes().values()).orElse(List.of()));
        this.contents = new InferredContentWriter(traffic, catalog, includeExamples);
        this.parameters = new InferredParameterWriter(traffic, catalog, includeExamples);
        spec.ifPresent(known -> known.operations().forEach(operation -> ids.add(operation.id())));
    }

    public InferredSchemaCatalog catalog() {
        return catalog;
    }

    public InferredContentWriter contents() {
        return contents;
    }

    public InferredParameterWriter parameters() {
        return parameters;
    }

    /** The operation always has {@code security}. Its schemas stay empty until {@link #finish} is called. */
    public ObjectNode write(ObservedOperation observed) {
        ObjectNode operation = writeMetadata(observed);
        Json.setIfAny(operation, "parameters", parameters.writeAll(observed));
        contents.requestBody(observed).ifPresent(body -> operation.set("requestBody", body));
        ObjectNode responses = contents.responses(observed);
        contents.allowAnyTypeIfAcceptIgnored(observed, responses);
        if (responses.isEmpty()) {
            responses.putObject("default").put("description", "No response was recorded.");
            traffic.assume("No response was saved, so any response is allowed", observed.toString());
        } else if (observed.samples().stream()
                        .filter(call -> call.successJson().isObject())
                        .count()
                == 1) {
            traffic.assume("Only one response was seen, so optional fields look required", observed.toString());
        }
        operation.set("responses", responses);
        return operation.set("security", security.requirementsOf(observed));
    }

    private ObjectNode writeMetadata(ObservedOperation observed) {
        OperationNameGenerator names = new OperationNameGenerator(observed);
        Documentation documentation = observed.acceptedSamples().stream()
                .map(call -> call.hints().documentation())
                .max(Comparator.comparing((Documentation given) -> !given.name().isEmpty())
                        .thenComparing(given -> !given.description().isEmpty()))
                .orElseThrow();
        // Postman uses the URL as the name of a request until somebody renames it.
        boolean isNamed =
                !documentation.name().isBlank() && !documentation.name().matches("(?s)\\S*[/?].*");
        ObjectNode operation = Json.object()
                .put("operationId", names.uniqueOperationId(ids))
                .put("summary", isNamed ? traffic.sensitiveData().redact(documentation.name()) : names.summary());
        if (!documentation.description().isEmpty()) {
            operation.put("description", traffic.sensitiveData().redact(documentation.description()));
        }
        String tag = documentation.folder().isBlank()
                ? names.tag()
                : traffic.sensitiveData().redact(documentation.folder());
        if (!tag.isEmpty()) {
            operation.putArray("tags").add(tag);
        }
        return operation;
    }

    /** Fills in the schemas, and adds the components to the spec. */
    public void finish(ObjectNode spec) {
        catalog.finish()
                .forEach((name, schema) ->
                        Json.child(Json.child(spec, "components"), "schemas").set(name, schema));
        security.addedSchemes()
                .forEach((name, scheme) -> Json.child(Json.child(spec, "components"), "securitySchemes")
                        .set(name, scheme));
    }
}
