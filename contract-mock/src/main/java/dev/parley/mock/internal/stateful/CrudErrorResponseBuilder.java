package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Response;
import dev.parley.internal.generation.GeneratedResponse;
import dev.parley.internal.http.ProblemDetails;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.paging.ResponseEnvelopeFiller;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds the response to a request that the stateful mock rejects, in the spec's error format. */
record CrudErrorResponseBuilder(StatefulMockContext context, CrudRequest request) {
    private static final Set<String> DETAIL_FIELDS =
            Text.wordSet("detail message error errormessage description errordescription reason msg");
    private static final Set<String> STATUS_FIELDS = Text.wordSet("status code statuscode httpstatus");

    Response build(ResourceStateException rejection) {
        Endpoint endpoint = request.endpoint();
        List<Integer> statuses = rejection.reason.statuses;
        // Use the best status that the operation declares. A {@code default} response covers every status.
        int status = statuses.stream()
                .filter(one -> endpoint.declaredResponse(one).isPresent())
                .findFirst()
                .orElse(statuses.get(0));
        String detail = String.valueOf(rejection.getMessage());
        String title = status == statuses.get(0) ? rejection.reason.title : detail;
        if (endpoint.declaredResponse(status).isEmpty()) {
            ObjectNode problem = ProblemDetails.of(status, title, detail);
            return Response.of(status).withBody(ProblemDetails.MEDIA_TYPE, Json.compact(problem));
        }
        GeneratedResponse template = context.defaultResponse(request, status);
        DecodedBody body = template.body().orElse(null);
        if (body == null || !body.value().isObject()) {
            return template.toResponse();
        }
        Schema schema = body.content().schema();
        JsonNode detailed = withDetails(body.value().deepCopy(), schema.shape(), status, title, detail);
        return (schema.allows(detailed) ? template.withValue(detailed) : template).toResponse();
    }

    private static JsonNode withDetails(JsonNode error, SchemaShape shape, int status, String title, String detail) {
        if (error.isArray() && !error.isEmpty()) {
            return Json.array().add(withDetails(error.get(0), shape.item(0), status, title, detail));
        }
        if (error instanceof ObjectNode object) {
            for (String name : shape.propertyNames()) {
                String normalized = FuzzyNameMatcher.normalize(name);
                SchemaShape inner = shape.property(name);
                JsonNode old = object.path(name);
                if (old.isContainerNode()) {
                    if (normalized.startsWith("error")) {
                        object.set(name, withDetails(old, inner, status, title, detail));
                    }
                } else if (STATUS_FIELDS.contains(normalized) && !old.isTextual()) {
                    OperationSchemas.coerce(IntNode.valueOf(status), inner).ifPresent(value -> object.set(name, value));
                } else if (DETAIL_FIELDS.contains(normalized) || normalized.equals("title")) {
                    JsonNode text = TextNode.valueOf(normalized.equals("title") ? title : detail);
                    Optional.of(text).filter(inner::allows).ifPresent(value -> object.set(name, value));
                } else if (ResponseEnvelopeFiller.isSuccessFlag(name) && old.isBoolean()) {
                    object.put(name, false);
                }
            }
        }
        return error;
    }
}
