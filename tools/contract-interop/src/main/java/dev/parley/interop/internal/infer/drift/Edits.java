package dev.parley.interop.internal.infer.drift;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.spec.Place;
import dev.parley.interop.internal.infer.openapi.OperationWriter;
import dev.parley.interop.internal.infer.paths.Observed;
import dev.parley.interop.internal.infer.schema.Dialect;
import dev.parley.interop.internal.infer.schema.Role;
import dev.parley.interop.internal.infer.schema.Seen;
import dev.parley.interop.internal.infer.traffic.Nouns;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Traffic;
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
final class Edits {
    /** These keywords stay on the outer schema when a schema becomes one branch of a wider one. */
    private static final Pattern ANNOTATION = Pattern.compile(
            "title|description|examples?|default|deprecated|readOnly|writeOnly|xml|externalDocs|x-.*|\\$(id|anchor|defs|comment)");

    private static final List<String> NARROWING = List.of("$ref", "allOf", "oneOf", "anyOf", "const", "not");

    private final OpenApi spec;
    private final Traffic traffic;
    private final Dialect dialect;
    private final OperationWriter writer;

    /** Widening runs last, because it moves a schema's keywords and requires the new schemas to be complete. */
    private final List<Runnable> widenings = new ArrayList<>();

    Edits(OpenApi spec, Traffic traffic, boolean hasExamples) {
        this.spec = spec;
        this.traffic = traffic;
        this.dialect = Dialect.of(spec);
        this.writer = new OperationWriter(traffic, dialect, hasExamples, Optional.of(spec));
    }

    void finish() {
        writer.finish(tree(spec.documents().root()));
        widenings.forEach(Runnable::run);
    }

    void addOperation(Observed observed) {
        ObjectNode root = tree(spec.documents().root());
        ObjectNode operation = writer.write(observed);
        JsonNode own = operation.path("security");
        // If a recording has no credentials at all, they may have been removed from it.
        if (own.equals(root.has("security") ? root.path("security") : Json.array())
                || (own.isEmpty() && !traffic.hasCredentials())) {
            operation.remove("security");
        }
        OperationWriter.child(OperationWriter.child(root, "paths"), observed.path())
                .set(observed.method().toLowerCase(Locale.ROOT), operation);
    }

    void addParameter(Endpoint endpoint, String name, Place place, List<Sample> samples, List<JsonNode> values) {
        ObjectNode operation = tree(endpoint.node());
        JsonNode listed = endpoint.node().get("parameters").resolved().value();
        operation
                .putArray("parameters")
                .addAll(Json.values(listed).toList())
                .add(writer.parameters().one(name, place, false, values, samples));
    }

    void addStatus(Endpoint endpoint, List<Sample> samples) {
        OperationWriter.child(tree(endpoint.node()), "responses")
                .setAll(writer.contents().responses(observed(endpoint, samples)));
    }

    /** {@code owner} is the request body or, if there is none yet, the operation. */
    void addRequestContent(Endpoint endpoint, Node owner, List<Sample> samples) {
        ObjectNode body =
                owner.equals(endpoint.node()) ? OperationWriter.child(tree(owner), "requestBody") : tree(owner);
        writer.contents().requestBody(observed(endpoint, samples)).ifPresent(written -> addContent(body, written));
    }

    void addResponseContent(Endpoint endpoint, Node response, List<Sample> samples) {
        int status = samples.get(0).status();
        List<Sample> alike =
                samples.stream().filter(sample -> sample.status() == status).toList();
        writer.contents().responses(observed(endpoint, alike)).forEach(written -> addContent(tree(response), written));
    }

    private static void addContent(ObjectNode owner, JsonNode written) {
        written.path("content")
                .properties()
                .forEach(type -> OperationWriter.child(owner, "content").putIfAbsent(type.getKey(), type.getValue()));
    }

    /** Adds the field as optional, since it may be missing from calls that were not recorded. */
    void addField(Schema owner, String name, List<JsonNode> values) {
        OperationWriter.child(tree(owner.node()), "properties").set(name, schemaOf(owner, name, values));
    }

    void widen(Schema site, String name, List<JsonNode> values) {
        List<JsonNode> others = values.stream().filter(value -> !value.isNull()).toList();
        Optional<ObjectNode> more = others.isEmpty() ? Optional.empty() : Optional.of(schemaOf(site, name, others));
        widenings.add(() -> widen(tree(site.node()), more, others.size() < values.size()));
    }

    private void widen(ObjectNode schema, Optional<ObjectNode> more, boolean orNull) {
        boolean isPlain = schema.has("type") && NARROWING.stream().noneMatch(schema::has);
        if (isPlain
                && schema.path("type").asText().equals("integer")
                && more.filter(added -> added.path("type").asText().equals("number"))
                        .isPresent()) {
            schema.put("type", "number");
            if (schema.path("format").asText().startsWith("int")) {
                schema.remove("format");
            }
        } else if (more.isPresent() || !isPlain) {
            ObjectNode old = Json.object();
            schema.properties().stream()
                    .filter(keyword -> !ANNOTATION.matcher(keyword.getKey()).matches())
                    .forEach(keyword -> old.set(keyword.getKey(), keyword.getValue()));
            schema.remove(old.properties().stream().map(Map.Entry::getKey).toList());
            schema.setAll(
                    dialect.either(Stream.concat(Stream.of(old), more.stream()).toList(), orNull));
            return;
        }
        dialect.either(List.of(schema), orNull);
    }

    private ObjectNode schemaOf(Schema owner, String name, List<JsonNode> values) {
        String noun = Nouns.pascal(name).isEmpty() ? "Part" : Nouns.pascal(name);
        Role role = new Role(
                owner.direction() == Direction.REQUEST ? Role.Kind.REQUEST : Role.Kind.RESULT,
                Nouns.pascal(Nouns.singular(noun)),
                noun,
                Nouns.pascal(owner.node().key()) + noun,
                owner.node().location() + " " + name);
        return writer.catalog().shared(Seen.of(values, traffic.privacy()), name, role);
    }

    static void addValue(Schema schema, JsonNode value) {
        if (schema.node().value().path("enum") instanceof ArrayNode allowed) {
            allowed.add(value);
        }
    }

    /** {@code owner} is a schema that requires the field. */
    static void makeOptional(Node owner, String field) {
        List<JsonNode> rest = Json.values(owner.value().path("required"))
                .filter(name -> !name.asText().equals(field))
                .toList();
        if (rest.isEmpty()) {
            tree(owner).remove("required");
        } else {
            tree(owner).putArray("required").addAll(rest);
        }
    }

    /** {@code owner} is a parameter, a header or a request body. */
    static void makeOptional(Node owner) {
        tree(owner).put("required", false);
    }

    private static Observed observed(Endpoint endpoint, List<Sample> samples) {
        return new Observed(endpoint.method(), endpoint.wirePath(), samples, Map.of());
    }

    private static ObjectNode tree(Node node) {
        return (ObjectNode) node.value();
    }
}
