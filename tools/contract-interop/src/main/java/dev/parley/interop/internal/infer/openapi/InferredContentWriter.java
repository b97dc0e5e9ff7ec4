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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes the request bodies and responses of inferred operations. */
public record InferredContentWriter(RecordedApiTraffic traffic, InferredSchemaCatalog catalog, boolean hasExamples) {

    /** Returns a request body, which has no content if none of the calls has a body. */
    public ObjectNode requestBody(ObservedOperation operation) {
        List<TrafficSample> calls = operation.acceptedSamples();
        SchemaNamingContext naming = new OperationNameGenerator(operation).requestNaming();
        Predicate<String> isOptional = name -> operation.method().equals("PATCH") || operation.marksOptional(name);
        ObjectNode body = Json.object();
        if (calls.stream().allMatch(call -> call.requestBody().isPresent())) {
            body.put("required", true);
        }
        ObjectNode content = Json.object();
        groupByMediaType(calls, TrafficSample::requestBody)
                .forEach((type, bodies) -> content.set(type, mediaTypeObject(bodies, naming, isOptional)));
        return Json.setIfAny(body, "content", content);
    }

    /** Returns the responses, keyed by status. */
    public ObjectNode responses(ObservedOperation operation) {
        ObjectNode responses = Json.object();
        operation.samples().stream()
                .filter(TrafficSample::hasResponse)
                .collect(Collectors.groupingBy(TrafficSample::status, TreeMap::new, Collectors.toList()))
                .forEach((status, calls) -> responses.set(status.toString(), response(operation, status, calls)));
        return responses;
    }

    private ObjectNode response(ObservedOperation operation, int status, List<TrafficSample> calls) {
        ObjectNode response = Json.object().put("description", OperationNameGenerator.reasonPhrase(status));
        Json.setIfAny(response, "headers", headers(calls));
        ObjectNode content = Json.object();
        groupByMediaType(calls, TrafficSample::responseBody).forEach((type, bodies) -> {
            SchemaNamingContext naming = new OperationNameGenerator(operation).responseNaming(status, type);
            content.set(type, mediaTypeObject(bodies, naming, name -> false));
        });
        boolean lacksBody = calls.stream().anyMatch(call -> call.responseBody().isEmpty());
        if (!content.isEmpty() && lacksBody) {
            allowAnyType(content, "was seen both with and without a body", operation + " " + status);
        }
        return Json.setIfAny(response, "content", content);
    }

    /**
     * If the server ignored {@code Accept}, allows any media type, so that the clients' requests stay valid. Postman's
     * error examples do not count, since they request the error's media type.
     */
    void allowAnyTypeIfAcceptIgnored(ObservedOperation operation, ObjectNode responses) {
        if (responses.isEmpty() || !(responses.elements().next().path("content") instanceof ObjectNode content)) {
            return;
        }
        List<MediaType> offered =
                Json.keys(content).stream().map(MediaType::parse).toList();
        if (operation.acceptedSamples().stream()
                .filter(call -> !call.isAuthored() || call.status() / 100 == 2)
                .map(call -> AcceptHeader.of(call.request().headers()))
                .anyMatch(accept -> offered.stream().allMatch(type -> accept.weight(type) <= 0))) {
            allowAnyType(content, "did not match the Accept header", operation.toString());
        }
    }

    /** Without a schema, this media type allows any body, or no body. */
    private void allowAnyType(ObjectNode content, String reason, String response) {
        content.putObject("*/*");
        traffic.assume("A response that " + reason + " may have any media type (*/*)", response);
    }

    private ObjectNode headers(List<TrafficSample> calls) {
        ObjectNode written = Json.object();
        Function<TrafficSample, Headers> headersOf =
                call -> call.response().orElseThrow().headers();
        InferredParameterWriter.headerValues(calls, headersOf, ApiHeaderNames::isApiResponseHeader)
                .forEach((name, values) -> {
                    JsonNode schema = name.matches("ETag|Location")
                            ? Json.object().put("type", "string")
                            : catalog.parameterSchema(ParameterTypeGuesser.toTypedValues(values), name);
                    written.putObject(name).set("schema", schema);
                });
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
            List<TrafficSampleBody> bodies, SchemaNamingContext naming, Predicate<String> isOptional) {
        ObjectNode media = Json.object();
        List<TrafficSampleBody> known =
                bodies.stream().filter(body -> !body.isUnknown()).toList();
        if (known.isEmpty()) {
            return media;
        }
        MediaType type = known.get(0).type();
        if (known.get(0).kind() == TrafficSampleBody.Kind.RAW) {
            if (type.isXml() || type.isJsonLines() || type.isEventStream()) {
                traffic.assume("XML and streams are described as text, without their fields", naming.location());
            }
            ObjectNode schema = media.putObject("schema").put("type", "string");
            if (!MediaType.parse(type.typeAndSubtype()).isText()) {
                schema.put("format", "binary");
            }
            return media;
        }
        List<JsonNode> given = known.stream().map(TrafficSampleBody::value).toList();
        List<JsonNode> values = type.isJson() ? given : ParameterTypeGuesser.toTypedForms(given);
        ObservedValues seen = ObservedValues.of(values, traffic.sensitiveData()).withOptional(isOptional);
        JsonNode schema = type.isJson() ? catalog.shareableSchema(seen, "", naming) : catalog.inlineSchema(seen, "");
        media.set("schema", schema);
        if (hasExamples && !type.isMultipart()) {
            // A bare text value is never used as an example, since a login may respond with only the token. For a
            // resource such as a key or a session, all values are hidden.
            new RedactedExampleBuilder(traffic.sensitiveData())
                    .build(naming.resource(), values)
                    .ifPresent(example -> media.set("example", example));
        }
        return media;
    }
}
