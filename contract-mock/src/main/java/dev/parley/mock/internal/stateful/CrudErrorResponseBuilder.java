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
import dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.paging.ResponseEnvelopeFiller;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds the response to a request that the stateful mock rejects, in the spec's error format. */
record CrudErrorResponseBuilder(StatefulMockContext context, CrudRequest crudRequest) {
    private static final Set<String> DETAIL_FIELDS =
            Text.wordSet("detail message error errormessage description errordescription reason msg");
    private static final Set<String> STATUS_FIELDS = Text.wordSet("status code statuscode httpstatus");

    Response build(ResourceStateException rejection) {
        Endpoint endpoint = crudRequest.endpoint();
        List<Integer> statuses = rejection.reason.statuses();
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
        GeneratedResponse template = context.defaultResponse(
                endpoint, Optional.of(crudRequest.decodedRequest()), status, crudRequest.accept());
        return template.body()
                .filter(body -> body.value().isObject())
                .map(body -> {
                    Schema schema = body.content().schema();
                    JsonNode detailed =
                            withErrorDetails(body.value().deepCopy(), schema.shape(), status, title, detail);
                    return schema.allows(detailed) ? template.withValue(detailed) : template;
                })
                .orElse(template)
                .toResponse();
    }

    private static JsonNode withErrorDetails(
            JsonNode error, SchemaShape shape, int status, String title, String detail) {
        if (error.isArray() && !error.isEmpty()) {
            return Json.array().add(withErrorDetails(error.get(0), shape.item(0), status, title, detail));
        }
        if (error instanceof ObjectNode object) {
            for (String name : shape.propertyNames()) {
                String normalized = FuzzyNameMatcher.normalize(name);
                SchemaShape inner = shape.property(name);
                if (object.path(name).isContainerNode()) {
                    object.set(
                            name,
                            normalized.startsWith("error")
                                    ? withErrorDetails(object.get(name), inner, status, title, detail)
                                    : object.get(name));
                } else if (STATUS_FIELDS.contains(normalized)
                        && !object.path(name).isTextual()) {
                    OperationSchemas.coerce(IntNode.valueOf(status), inner).ifPresent(value -> object.set(name, value));
                } else if (DETAIL_FIELDS.contains(normalized) || normalized.equals("title")) {
                    Optional.of(TextNode.valueOf(normalized.equals("title") ? title : detail))
                            .filter(inner::allows)
                            .ifPresent(value -> object.set(name, value));
                } else if (ResponseEnvelopeFiller.isSuccessFlag(name)
                        && object.path(name).isBoolean()) {
                    object.put(name, false);
                }
            }
        }
        return error;
    }
}
