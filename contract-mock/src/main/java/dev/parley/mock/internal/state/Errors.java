package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Response;
import dev.parley.internal.generation.Reply;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Endpoint;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds the response to a request that the stateful mock rejects, in the spec's error format. */
record Errors(Resources resources, Visit visit) {
    private static final Set<String> DETAIL =
            Names.of("detail message error errormessage description errordescription reason msg");
    private static final Set<String> STATUS = Names.of("status code statuscode httpstatus");

    Response of(Declined declined) {
        Endpoint endpoint = visit.endpoint();
        List<Integer> statuses = declined.reason.statuses();
        // Use the best status that the operation declares. A {@code default} response covers every status.
        int status = statuses.stream()
                .filter(one -> endpoint.answer(one).isPresent())
                .findFirst()
                .orElse(statuses.get(0));
        String detail = String.valueOf(declined.getMessage());
        String title = status == statuses.get(0) ? declined.reason.title : detail;
        if (endpoint.answer(status).isEmpty()) {
            ObjectNode problem = Json.object()
                    .put("type", "about:blank")
                    .put("title", title)
                    .put("status", status)
                    .put("detail", detail);
            return Response.of(status).withBody("application/problem+json", Json.compact(problem));
        }
        Reply usual = resources.usual(endpoint, Optional.of(visit.call()), status, visit.accept());
        return usual.body()
                .filter(body -> body.value().isObject())
                .map(body -> {
                    Schema schema = body.content().schema();
                    JsonNode told = told(body.value().deepCopy(), schema.shape(), status, title, detail);
                    return schema.admits(told) ? usual.withValue(told) : usual;
                })
                .orElse(usual)
                .toResponse();
    }

    private static JsonNode told(JsonNode error, Shape shape, int status, String title, String detail) {
        if (error.isArray() && !error.isEmpty()) {
            return Json.array().add(told(error.get(0), shape.item(0), status, title, detail));
        }
        if (error instanceof ObjectNode object) {
            for (String name : shape.propertyNames()) {
                String plain = Names.plain(name);
                Shape inner = shape.property(name);
                if (object.path(name).isContainerNode()) {
                    object.set(
                            name,
                            plain.startsWith("error")
                                    ? told(object.get(name), inner, status, title, detail)
                                    : object.get(name));
                } else if (STATUS.contains(plain) && !object.path(name).isTextual()) {
                    Shapes.typed(IntNode.valueOf(status), inner).ifPresent(value -> object.set(name, value));
                } else if (DETAIL.contains(plain) || plain.equals("title")) {
                    Optional.of(TextNode.valueOf(plain.equals("title") ? title : detail))
                            .filter(inner::admits)
                            .ifPresent(value -> object.set(name, value));
                } else if (Envelope.isGoodNews(name) && object.path(name).isBoolean()) {
                    object.put(name, false);
                }
            }
        }
        return error;
    }
}
