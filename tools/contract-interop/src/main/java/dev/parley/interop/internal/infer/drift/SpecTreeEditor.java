package dev.parley.interop.internal.infer.drift;

import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.toPascalCase;
import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.toSingular;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.interop.internal.infer.openapi.InferredOperationWriter;
import dev.parley.interop.internal.infer.paths.ObservedOperation;
import dev.parley.interop.internal.infer.schema.ObservedValues;
import dev.parley.interop.internal.infer.schema.OutputSchemaDialect;
import dev.parley.interop.internal.infer.schema.SchemaNamingContext;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes the changes of a merge in a spec's JSON tree. Each change adds something or relaxes a constraint. None removes
 * what people wrote.
 */
final class SpecTreeEditor {
    /** These keywords stay on the outer schema when a schema becomes one branch of a wider one. */
    private static final Pattern ANNOTATION = Pattern.compile(
            "title|description|examples?|default|deprecated|readOnly|writeOnly|xml|externalDocs|x-.*|\\$(id|anchor|defs|comment)");

    private static final List<String> NARROWING_KEYWORDS = List.of("$ref", "allOf", "oneOf", "anyOf", "const", "not");

    private final OpenApiSpec spec;
    private final RecordedApiTraffic traffic;
    private final OutputSchemaDialect dialect;
    private final InferredOperationWriter writer;

    /** Widening runs last, because it moves a schema's keywords and requires the new schemas to be complete. */
    private final List<Runnable> widenings = new ArrayList<>();

    SpecTreeEditor(OpenApiSpec spec, RecordedApiTraffic traffic, boolean hasExamples) {
        this.spec = spec;
        this.traffic = traffic;
        this.dialect = OutputSchemaDialect.of(spec);
        this.writer = new InferredOperationWriter(traffic, dialect, hasExamples, Optional.of(spec));
    }

    void finish() {
        writer.finish(mutableNode(spec.documents().root()));
        widenings.forEach(Runnable::run);
    }

    void addOperation(ObservedOperation observed) {
        ObjectNode root = mutableNode(spec.documents().root());
        ObjectNode operation = writer.write(observed);
        JsonNode security = operation.path("security");
        // If a recording has no credentials at all, they may have been removed from it.
        if (security.equals(root.has("security") ? root.path("security") : Json.array())
                || (security.isEmpty() && !traffic.hasCredentials())) {
            operation.remove("security");
        }
        Json.child(Json.child(root, "paths"), observed.path())
                .set(observed.method().toLowerCase(Locale.ROOT), operation);
    }

    void addParameter(
            Endpoint endpoint,
            String name,
            ParameterLocation location,
            List<TrafficSample> samples,
            List<JsonNode> values) {
        ObjectNode operation = mutableNode(endpoint.node());
        JsonNode listed = endpoint.node().get("parameters").resolved().value();
        operation
                .putArray("parameters")
                .addAll(Json.values(listed).toList())
                .add(writer.parameters().writeParameter(name, location, false, values, samples));
    }

    void addStatus(Endpoint endpoint, List<TrafficSample> samples) {
        Json.child(mutableNode(endpoint.node()), "responses")
                .setAll(writer.contents().responses(toObservedOperation(endpoint, samples)));
    }

    /** {@code owner} is the request body or, if there is none yet, the operation. */
    void addRequestContent(Endpoint endpoint, SpecNode owner, List<TrafficSample> samples) {
        ObjectNode body =
                owner.equals(endpoint.node()) ? Json.child(mutableNode(owner), "requestBody") : mutableNode(owner);
        writer.contents()
                .requestBody(toObservedOperation(endpoint, samples))
                .ifPresent(written -> addContent(body, written));
    }

    void addResponseContent(Endpoint endpoint, SpecNode response, List<TrafficSample> samples) {
        int status = samples.get(0).status();
        List<TrafficSample> sameStatus =
                samples.stream().filter(sample -> sample.status() == status).toList();
        writer.contents()
                .responses(toObservedOperation(endpoint, sameStatus))
                .forEach(written -> addContent(mutableNode(response), written));
    }

    private static void addContent(ObjectNode owner, JsonNode written) {
        written.path("content")
                .properties()
                .forEach(type -> Json.child(owner, "content").putIfAbsent(type.getKey(), type.getValue()));
    }

    /** Adds the field as optional, since it may be missing from calls that were not recorded. */
    void addField(Schema owner, String name, List<JsonNode> values) {
        Json.child(mutableNode(owner.node()), "properties").set(name, schemaOf(owner, name, values));
    }

    void widen(Schema target, String name, List<JsonNode> values) {
        List<JsonNode> nonNull =
                values.stream().filter(value -> !value.isNull()).toList();
        Optional<ObjectNode> addedSchema =
                nonNull.isEmpty() ? Optional.empty() : Optional.of(schemaOf(target, name, nonNull));
        widenings.add(() -> widen(mutableNode(target.node()), addedSchema, nonNull.size() < values.size()));
    }

    private void widen(ObjectNode schema, Optional<ObjectNode> addedSchema, boolean allowsNull) {
        boolean isPlain = schema.has("type") && NARROWING_KEYWORDS.stream().noneMatch(schema::has);
        if (isPlain
                && schema.path("type").asText().equals("integer")
                && addedSchema
                        .filter(added -> added.path("type").asText().equals("number"))
                        .isPresent()) {
            schema.put("type", "number");
            if (schema.path("format").asText().startsWith("int")) {
                schema.remove("format");
            }
        } else if (addedSchema.isPresent() || !isPlain) {
            ObjectNode old = Json.object();
            schema.properties().stream()
                    .filter(keyword -> !ANNOTATION.matcher(keyword.getKey()).matches())
                    .forEach(keyword -> old.set(keyword.getKey(), keyword.getValue()));
            schema.remove(old.properties().stream().map(Map.Entry::getKey).toList());
            schema.setAll(dialect.union(
                    Stream.concat(Stream.of(old), addedSchema.stream()).toList(), allowsNull));
            return;
        }
        dialect.union(List.of(schema), allowsNull);
    }

    private ObjectNode schemaOf(Schema owner, String name, List<JsonNode> values) {
        String noun = toPascalCase(name).isEmpty() ? "Part" : toPascalCase(name);
        SchemaNamingContext context = new SchemaNamingContext(
                owner.direction() == MessageDirection.REQUEST
                        ? SchemaNamingContext.Kind.REQUEST
                        : SchemaNamingContext.Kind.RESULT,
                toPascalCase(toSingular(noun)),
                noun,
                toPascalCase(owner.node().key()) + noun,
                owner.node().location() + " " + name);
        return writer.catalog().shareableSchema(ObservedValues.of(values, traffic.sensitiveData()), name, context);
    }

    static void addEnumValue(Schema schema, JsonNode value) {
        if (schema.node().value().path("enum") instanceof ArrayNode allowed) {
            allowed.add(value);
        }
    }

    /** {@code owner} is a schema that requires the field. */
    static void makeOptional(SpecNode owner, String field) {
        List<JsonNode> rest = Json.values(owner.value().path("required"))
                .filter(name -> !name.asText().equals(field))
                .toList();
        if (rest.isEmpty()) {
            mutableNode(owner).remove("required");
        } else {
            mutableNode(owner).putArray("required").addAll(rest);
        }
    }

    /** {@code owner} is a parameter, a header or a request body. */
    static void makeOptional(SpecNode owner) {
        mutableNode(owner).put("required", false);
    }

    private static ObservedOperation toObservedOperation(Endpoint endpoint, List<TrafficSample> samples) {
        return new ObservedOperation(endpoint.method(), endpoint.requestPath(), samples, Map.of());
    }

    private static ObjectNode mutableNode(SpecNode node) {
        return (ObjectNode) node.value();
    }
}
