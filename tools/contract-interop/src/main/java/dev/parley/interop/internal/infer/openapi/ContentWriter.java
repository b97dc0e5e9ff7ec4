package dev.parley.interop.internal.infer.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Json;
import dev.parley.internal.wire.Accept;
import dev.parley.internal.wire.MediaType;
import dev.parley.interop.internal.infer.paths.Observed;
import dev.parley.interop.internal.infer.schema.Catalog;
import dev.parley.interop.internal.infer.schema.Role;
import dev.parley.interop.internal.infer.schema.Seen;
import dev.parley.interop.internal.infer.schema.Spelled;
import dev.parley.interop.internal.infer.traffic.Carried;
import dev.parley.interop.internal.infer.traffic.Exemplar;
import dev.parley.interop.internal.infer.traffic.HeaderNames;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Traffic;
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
public record ContentWriter(Traffic traffic, Catalog catalog, boolean hasExamples) {
    /** Without a schema, this media type allows any body, or no body. */
    private static final String ANY = "*/*";

    /** Returns empty if none of the calls has a body. */
    public Optional<ObjectNode> requestBody(Observed operation) {
        List<Sample> calls = operation.accepted();
        ObjectNode content = Json.object();
        Set<String> optional =
                calls.stream().flatMap(call -> call.hints().optional().stream()).collect(Collectors.toSet());
        Predicate<String> isOptional = name -> operation.method().equals("PATCH") || optional.contains(name);
        byType(calls, Sample::sent)
                .forEach((type, bodies) ->
                        content.set(type, media(bodies, new Naming(operation).request(), isOptional)));
        ObjectNode body = Json.object();
        if (calls.stream().allMatch(call -> call.sent().isPresent())) {
            body.put("required", true);
        }
        return content.isEmpty() ? Optional.empty() : Optional.of(body.set("content", content));
    }

    /** Returns the responses, keyed by status. */
    public ObjectNode responses(Observed operation) {
        ObjectNode responses = Json.object();
        operation.samples().stream()
                .filter(call -> call.response().isPresent())
                .collect(Collectors.groupingBy(Sample::status, TreeMap::new, Collectors.toList()))
                .forEach((status, calls) -> responses.set(status.toString(), response(operation, status, calls)));
        return responses;
    }

    private ObjectNode response(Observed operation, int status, List<Sample> calls) {
        ObjectNode response = Json.object().put("description", Naming.reason(status));
        ObjectNode headers = headers(calls);
        if (!headers.isEmpty()) {
            response.set("headers", headers);
        }
        ObjectNode content = Json.object();
        byType(calls, Sample::received)
                .forEach((type, bodies) -> content.set(
                        type,
                        media(bodies, new Naming(operation).response(status, MediaType.parse(type)), name -> false)));
        if (!content.isEmpty()
                && calls.stream().anyMatch(call -> call.received().isEmpty())) {
            content.putObject(ANY);
            traffic.assumptions()
                    .add(
                            "A response that was seen both with and without a body may have any media type (*/*)",
                            operation + " " + status);
        }
        return content.isEmpty() ? response : response.set("content", content);
    }

    /**
     * If the server ignored {@code Accept}, allows any media type, so that the clients' requests stay valid. Postman's
     * error examples do not count, since they request the error's media type.
     */
    void admitAccepts(Observed operation, ObjectNode responses) {
        if (responses.isEmpty() || !(responses.elements().next().path("content") instanceof ObjectNode content)) {
            return;
        }
        List<MediaType> offered = content.properties().stream()
                .map(type -> MediaType.parse(type.getKey()))
                .toList();
        if (operation.accepted().stream()
                .filter(call -> !call.hints().isSketch() || call.status() / 100 == 2)
                .map(call -> Accept.of(call.request().headers()))
                .anyMatch(accept -> offered.stream().allMatch(type -> accept.weight(type) <= 0))) {
            content.putObject(ANY);
            traffic.assumptions()
                    .add("A response that did not match the Accept header may have any media type (*/*)", operation.toString());
        }
    }

    private ObjectNode headers(List<Sample> calls) {
        Map<String, List<JsonNode>> values = new TreeMap<>();
        for (Sample call : calls) {
            Headers headers = call.response().orElseThrow().headers();
            headers.names().stream()
                    .filter(HeaderNames::isOfAnAnswer)
                    .forEach(name -> values.computeIfAbsent(HeaderNames.spelled(name), key -> new ArrayList<>())
                            .add(ParameterList.header(call, headers, name)));
        }
        ObjectNode written = Json.object();
        values.forEach((name, each) -> written.putObject(name)
                .set(
                        "schema",
                        name.equals("ETag") || name.equals("Location")
                                ? Json.object().put("type", "string")
                                : catalog.inline(Seen.of(Spelled.values(each), traffic.privacy()), name)));
        return written;
    }

    private static Map<String, List<Carried>> byType(List<Sample> calls, Function<Sample, Optional<Carried>> body) {
        return calls.stream()
                .flatMap(call -> body.apply(call).stream())
                .collect(Collectors.groupingBy(carried -> carried.type().essence(), TreeMap::new, Collectors.toList()));
    }

    private ObjectNode media(List<Carried> bodies, Role role, Predicate<String> isOptional) {
        ObjectNode media = Json.object();
        List<Carried> known = bodies.stream()
                .filter(body -> body.kind() != Carried.Kind.UNKNOWN)
                .toList();
        if (known.isEmpty()) {
            return media;
        }
        MediaType type = known.get(0).type();
        if (known.get(0).kind() == Carried.Kind.RAW) {
            if (type.isXml() || type.isJsonLines() || type.isEventStream()) {
                traffic.assumptions().add("XML and streams are described as text, without their fields", role.where());
            }
            ObjectNode schema = media.putObject("schema").put("type", "string");
            if (!MediaType.parse(type.essence()).isText()) {
                schema.put("format", "binary");
            }
            return media;
        }
        List<JsonNode> given = known.stream().map(Carried::value).toList();
        List<JsonNode> values = type.isJson() ? given : Spelled.forms(given);
        Seen seen = Seen.of(values, traffic.privacy()).withOptional(isOptional);
        media.set("schema", type.isJson() ? catalog.shared(seen, "", role) : catalog.inline(seen, ""));
        if (hasExamples && !type.isMultipart()) {
            // A bare text value is never used as an example, since a login may respond with only the token. For a
            // resource such as a key or a session, all values are hidden.
            new Exemplar(traffic.privacy())
                    .of(
                            role.resource(),
                            values.stream().filter(JsonNode::isContainerNode).toList())
                    .ifPresent(example -> media.set("example", example));
        }
        return media;
    }
}
