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
import dev.parley.interop.internal.infer.schema.SchemaNamingContext.Kind;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Edits a spec's tree for a merge. Edits add something or relax a constraint, and never remove what people wrote. */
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
        this.writer = InferredOperationWriter.of(traffic, dialect, hasExamples, Optional.of(spec));
    }

    void finish() {
        writer.finish(tree(spec.documents().root()));
        widenings.forEach(Runnable::run);
    }

    void addOperation(ObservedOperation observed) {
        ObjectNode root = tree(spec.documents().root());
        ObjectNode operation = writer.write(observed);
        JsonNode security = operation.path("security");
        // If a recording has no credentials at all, they may have been removed from it.
        if (security.equals(root.has("security") ? root.path("security") : Json.array())
                || (security.isEmpty() && !traffic.hasCredentials())) {
            operation.remove("security");
        }
        observed.addTo(Json.child(root, "paths"), operation);
    }

    void addParameter(
            Endpoint endpoint, String name, ParameterLocation in, List<TrafficSample> calls, List<JsonNode> values) {
        SpecNode operation = endpoint.node();
        ArrayNode all =
                Json.array(Json.values(operation.get("parameters").resolved().value()));
        tree(operation).set("parameters", all.add(writer.parameters().write(name, in, false, values, calls)));
    }

    void addStatus(Endpoint endpoint, List<TrafficSample> samples) {
        Json.child(tree(endpoint.node()), "responses").setAll(writer.contents().responses(observed(endpoint, samples)));
    }

    /** {@code owner} is the request body or, if there is none yet, the operation. */
    void addRequestContent(Endpoint endpoint, SpecNode owner, List<TrafficSample> samples) {
        ObjectNode body = owner.equals(endpoint.node()) ? Json.child(tree(owner), "requestBody") : tree(owner);
        addContent(body, writer.contents().requestBody(observed(endpoint, samples)));
    }

    void addResponseContent(Endpoint endpoint, SpecNode response, List<TrafficSample> samples) {
        int status = samples.get(0).status();
        Stream<TrafficSample> sameStatus = samples.stream().filter(sample -> sample.status() == status);
        JsonNode responses = writer.contents().responses(observed(endpoint, sameStatus.toList()));
        responses.forEach(written -> addContent(tree(response), written));
    }

    private static void addContent(ObjectNode owner, JsonNode written) {
        JsonNode content = written.path("content");
        Json.keys(content).forEach(type -> Json.child(owner, "content").putIfAbsent(type, content.get(type)));
    }

    /** Adds the field as optional, since it may be missing from calls that were not recorded. */
    void addField(Schema owner, String name, List<JsonNode> values) {
        Json.child(tree(owner.node()), "properties").set(name, schemaOf(owner, name, values));
    }

    void widen(Schema target, String name, List<JsonNode> values) {
        List<JsonNode> nonNull = values.stream().filter(one -> !one.isNull()).toList();
        List<ObjectNode> added = nonNull.isEmpty() ? List.of() : List.of(schemaOf(target, name, nonNull));
        widenings.add(() -> widen(tree(target.node()), added, nonNull.size() < values.size()));
    }

    private void widen(ObjectNode schema, List<ObjectNode> added, boolean allowsNull) {
        boolean isPlain = schema.has("type") && NARROWING_KEYWORDS.stream().noneMatch(schema::has);
        boolean addsNumber =
                !added.isEmpty() && added.get(0).path("type").asText().equals("number");
        if (isPlain && addsNumber && schema.path("type").asText().equals("integer")) {
            schema.put("type", "number");
            if (schema.path("format").asText().startsWith("int")) {
                schema.remove("format");
            }
        } else if (!added.isEmpty() || !isPlain) {
            ObjectNode old = Json.object();
            Json.keys(schema).stream()
                    .filter(ANNOTATION.asMatchPredicate().negate())
                    .forEach(keyword -> old.set(keyword, schema.remove(keyword)));
            List<ObjectNode> branches =
                    Stream.concat(Stream.of(old), added.stream()).toList();
            schema.setAll(dialect.union(branches, allowsNull));
            return;
        }
        dialect.union(List.of(schema), allowsNull);
    }

    private ObjectNode schemaOf(Schema owner, String name, List<JsonNode> values) {
        String noun = toPascalCase(name).isEmpty() ? "Part" : toPascalCase(name);
        Kind kind = owner.direction() == MessageDirection.REQUEST ? Kind.REQUEST : Kind.RESULT;
        String qualified = toPascalCase(owner.node().key()) + noun;
        String location = owner.node().location() + " " + name;
        SchemaNamingContext context =
                new SchemaNamingContext(kind, toPascalCase(toSingular(noun)), noun, qualified, location);
        return writer.catalog().shareableSchema(ObservedValues.of(values, traffic.sensitiveData()), name, context);
    }

    static void addEnumValue(Schema schema, JsonNode value) {
        if (schema.node().value().path("enum") instanceof ArrayNode allowed) {
            allowed.add(value);
        }
    }

    /** {@code owner} is a schema that requires the field. */
    static void makeOptional(SpecNode owner, String field) {
        Stream<JsonNode> required = Json.values(owner.value().path("required"));
        ArrayNode rest = Json.array(required.filter(name -> !name.asText().equals(field)));
        if (rest.isEmpty()) {
            tree(owner).remove("required");
        } else {
            tree(owner).set("required", rest);
        }
    }

    /** {@code owner} is a parameter, a header or a request body. */
    static void makeOptional(SpecNode owner) {
        tree(owner).put("required", false);
    }

    private static ObservedOperation observed(Endpoint endpoint, List<TrafficSample> samples) {
        return new ObservedOperation(endpoint.method(), endpoint.requestPath(), samples, Map.of());
    }

    private static ObjectNode tree(SpecNode node) {
        return (ObjectNode) node.value();
    }
}
