package dev.parley.interop.internal.infer.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.interop.internal.infer.paths.ObservedOperation;
import dev.parley.interop.internal.infer.schema.InferredSchemaCatalog;
import dev.parley.interop.internal.infer.schema.ObservedValues;
import dev.parley.interop.internal.infer.schema.ParameterTypeGuesser;
import dev.parley.interop.internal.infer.schema.SchemaNamingContext;
import dev.parley.interop.internal.infer.traffic.ApiHeaderNames;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.RedactedExampleBuilder;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import dev.parley.interop.internal.infer.traffic.TrafficSampleBody;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes the request bodies and responses of inferred operations. */
public record InferredContentWriter(
        RecordedApiTraffic traffic, InferredSchemaCatalog catalog, boolean includeExamples) {
    /** Without a schema, this media type allows any body, or no body. */
    private static final String ANY_MEDIA_TYPE = "*/*";

    /** Returns empty if none of the calls has a body. */
    public Optional<ObjectNode> requestBody(ObservedOperation operation) {
        List<TrafficSample> calls = operation.acceptedSamples();
        ObjectNode content = Json.object();
        Set<String> optional = calls.stream()
                .flatMap(call -> call.hints().optionalNames().stream())
                .collect(Collectors.toSet());
        Predicate<String> isOptional = name -> operation.method().equals("PATCH") || optional.contains(name);
        groupByMediaType(calls, TrafficSample::requestBody)
                .forEach((type, bodies) -> content.set(
                        type,
                        mediaTypeObject(bodies, new OperationNameGenerator(operation).requestNaming(), isOptional)));
        ObjectNode body = Json.object();
        if (calls.stream().allMatch(call -> call.requestBody().isPresent())) {
            body.put("required", true);
        }
        return content.isEmpty() ? Optional.empty() : Optional.of(body.set("content", content));
    }

    /** Returns the responses, keyed by status. */
    public ObjectNode responses(ObservedOperation operation) {
        ObjectNode responses = Json.object();
        operation.samples().stream()
                .filter(call -> call.response().isPresent())
                .collect(Collectors.groupingBy(TrafficSample::status, TreeMap::new, Collectors.toList()))
                .forEach((status, calls) -> responses.set(status.toString(), response(operation, status, calls)));
        return responses;
    }

    private ObjectNode response(ObservedOperation operation, int status, List<TrafficSample> calls) {
        ObjectNode response = Json.object().put("description", OperationNameGenerator.reasonPhrase(status));
        Json.setIfAny(response, "headers", headers(calls));
        ObjectNode content = Json.object();
        groupByMediaType(calls, TrafficSample::responseBody)
                .forEach((type, bodies) -> content.set(
                        type,
                        mediaTypeObject(
                                bodies,
                                new OperationNameGenerator(operation).responseNaming(status, MediaType.parse(type)),
                                name -> false)));
        if (!content.isEmpty()
                && calls.stream().anyMatch(call -> call.responseBody().isEmpty())) {
            content.putObject(ANY_MEDIA_TYPE);
            traffic.assume(
                    "A response that was seen both with and without a body may have any media type (*/*)",
                    operation + " " + status);
        }
        return content.isEmpty() ? response : response.set("content", content);
    }

    /**
     * If the server ignored {@code Accept}, allows any media type, so that the clients' requests stay valid. Postman's
     * error examples do not count, since they request the error's media type.
     */
    void allowAnyTypeIfAcceptIgnored(ObservedOperation operation, ObjectNode responses) {
        if (responses.isEmpty() || !(responses.elements().next().path("content") instanceof ObjectNode content)) {
            return;
        }
        List<MediaType> offered = content.properties().stream()
                .map(type -> MediaType.parse(type.getKey()))
                .toList();
        if (operation.acceptedSamples().stream()
                .filter(call -> !call.hints().isAuthored() || call.status() / 100 == 2)
                .map(call -> AcceptHeader.of(call.request().headers()))
                .anyMatch(accept -> offered.stream().allMatch(type -> accept.weight(type) <= 0))) {
            content.putObject(ANY_MEDIA_TYPE);
            traffic.assume(
                    "A response that did not match the Accept header may have any media type (*/*)",
                    operation.toString());
        }
    }

    private ObjectNode headers(List<TrafficSample> calls) {
        Map<String, List<JsonNode>> values = new TreeMap<>();
        for (TrafficSample call : calls) {
            Headers headers = call.response().orElseThrow().headers();
            headers.names().stream()
                    .filter(ApiHeaderNames::isApiResponseHeader)
                    .forEach(
                            name -> values.computeIfAbsent(ApiHeaderNames.normalizeCase(name), key -> new ArrayList<>())
                                    .add(InferredParameterWriter.headerValue(call, headers, name)));
        }
        ObjectNode written = Json.object();
        values.forEach((name, each) -> written.putObject(name)
                .set(
                        "schema",
                        name.equals("ETag") || name.equals("Location")
                                ? Json.object().put("type", "string")
                                : catalog.inlineSchema(
                                        ObservedValues.of(
                                                ParameterTypeGuesser.toTypedValues(each), traffic.sensitiveData()),
                                        name)));
        return written;
    }

    private static Map<String, List<TrafficSampleBody>> groupByMediaType(
            List<TrafficSample> calls, Function<TrafficSample, Optional<TrafficSampleBody>> body) {
        return calls.stream()
                .flatMap(call -> body.apply(call).stream())
                .collect(Collectors.groupingBy(
                        recorded -> recorded.type().typeAndSubtype(), TreeMap::new, Collectors.toList()));
    }

    private ObjectNode mediaTypeObject(
            List<TrafficSampleBody> bodies, SchemaNamingContext context, Predicate<String> isOptional) {
        ObjectNode media = Json.object();
        List<TrafficSampleBody> known = bodies.stream()
                .filter(body -> body.kind() != TrafficSampleBody.Kind.UNKNOWN)
                .toList();
        if (known.isEmpty()) {
            return media;
        }
        MediaType type = known.get(0).type();
        if (known.get(0).kind() == TrafficSampleBody.Kind.RAW) {
            if (type.isXml() || type.isJsonLines() || type.isEventStream()) {
                traffic.assume("XML and streams are described as text, without their fields", context.location());
            }
            ObjectNode schema = media.putObject("schema").put("type", "string");
            if (!MediaType.parse(type.typeAndSubtype()).isText()) {
                schema.put("format", "binary");
            }
            return media;
        }
        List<JsonNode> given = known.stream().map(TrafficSampleBody::value).toList();
        List<JsonNode> values = type.isJson() ? given : ParameterTypeGuesser.toTypedForms(given);
        ObservedValues observed =
                ObservedValues.of(values, traffic.sensitiveData()).withOptional(isOptional);
        media.set(
                "schema",
                type.isJson() ? catalog.shareableSchema(observed, "", context) : catalog.inlineSchema(observed, ""));
        if (includeExamples && !type.isMultipart()) {
            // A bare text value is never used as an example, since a login may respond with only the token. For a
            // resource such as a key or a session, all values are hidden.
            new RedactedExampleBuilder(traffic.sensitiveData())
                    .build(
                            context.resource(),
                            values.stream().filter(JsonNode::isContainerNode).toList())
                    .ifPresent(example -> media.set("example", example));
        }
        return media;
    }
}
