package dev.parley.interop.internal.infer.openapi;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApi;
import dev.parley.interop.internal.infer.paths.Observed;
import dev.parley.interop.internal.infer.schema.Catalog;
import dev.parley.interop.internal.infer.schema.Dialect;
import dev.parley.interop.internal.infer.traffic.Traffic;
import dev.parley.interop.internal.postman.PostmanCall.Caption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes inferred operations for a new or existing spec, and at the end the components that they use. */
public final class OperationWriter {
    private final Traffic traffic;
    private final Catalog catalog;
    private final Security security;
    private final ContentWriter contents;
    private final ParameterList parameters;
    private final Set<String> ids = new HashSet<>();

    public OperationWriter(Traffic traffic, Dialect dialect, boolean hasExamples, Optional<OpenApi> spec) {
        this.traffic = traffic;
        this.catalog = new Catalog(dialect, traffic, spec);
        this.security = new Security(
                traffic, spec.map(known -> known.securitySchemes().values()).orElse(List.of()));
        this.contents = new ContentWriter(traffic, catalog, hasExamples);
        this.parameters = new ParameterList(traffic, catalog, hasExamples);
        spec.ifPresent(known -> known.operations().forEach(operation -> ids.add(operation.id())));
    }

    /** Returns the object under a key, and creates it if there is none. */
    public static ObjectNode child(ObjectNode parent, String key) {
        return parent.get(key) instanceof ObjectNode child ? child : parent.putObject(key);
    }

    public Catalog catalog() {
        return catalog;
    }

    public ContentWriter contents() {
        return contents;
    }

    public ParameterList parameters() {
        return parameters;
    }

    /**
     * Returns the operation, which always has {@code security}. Its schemas stay empty until {@link #finish} is called.
     */
    public ObjectNode write(Observed observed) {
        ObjectNode operation = heading(observed);
        ArrayNode list = parameters.of(observed);
        if (!list.isEmpty()) {
            operation.set("parameters", list);
        }
        contents.requestBody(observed).ifPresent(body -> operation.set("requestBody", body));
        ObjectNode responses = contents.responses(observed);
        contents.admitAccepts(observed, responses);
        if (responses.isEmpty()) {
            responses.putObject("default").put("description", "No response was recorded.");
            traffic.assumptions().add("No response was saved, so any response is allowed", observed.toString());
        } else if (observed.samples().stream()
                        .filter(call -> call.result().isObject())
                        .count()
                == 1) {
            traffic.assumptions().add("Only one response was seen, so optional fields look required", observed.toString());
        }
        operation.set("responses", responses);
        return operation.set("security", security.of(observed));
    }

    private ObjectNode heading(Observed observed) {
        Naming naming = new Naming(observed);
        Caption caption = observed.accepted().stream()
                .map(call -> call.hints().caption())
                .max(Comparator.comparing((Caption given) -> !given.name().isEmpty())
                        .thenComparing(given -> !given.description().isEmpty()))
                .orElseThrow();
        // Postman uses the URL as the name of a request until somebody renames it.
        boolean isNamed = !caption.name().isBlank() && !caption.name().matches("(?s)\\S*[/?].*");
        ObjectNode operation = Json.object()
                .put("operationId", naming.id(ids))
                .put("summary", isNamed ? traffic.privacy().scrubbed(caption.name()) : naming.summary());
        if (!caption.description().isEmpty()) {
            operation.put("description", traffic.privacy().scrubbed(caption.description()));
        }
        String tag =
                caption.folder().isBlank() ? naming.tag() : traffic.privacy().scrubbed(caption.folder());
        if (!tag.isEmpty()) {
            operation.putArray("tags").add(tag);
        }
        return operation;
    }

    /** Fills in the schemas, and adds the components to the spec. */
    public void finish(ObjectNode spec) {
        catalog.finish()
                .forEach((name, schema) ->
                        child(child(spec, "components"), "schemas").set(name, schema));
        security.schemes()
                .forEach((name, scheme) ->
                        child(child(spec, "components"), "securitySchemes").set(name, scheme));
    }
}
