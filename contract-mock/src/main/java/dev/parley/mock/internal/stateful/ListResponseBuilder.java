package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.generation.GeneratedResponse;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.collection.ResourceBodyLocation;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import dev.parley.mock.internal.stateful.paging.ListQueryFilter;
import dev.parley.mock.internal.stateful.paging.PaginationParameters;
import dev.parley.mock.internal.stateful.paging.ResourceListPage;
import dev.parley.mock.internal.stateful.paging.ResponseEnvelopeFiller;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds the response that lists a collection. */
record ListResponseBuilder(StatefulMockContext context, CrudRequest crudRequest) {
    /** Empty if the response type that the client accepts cannot contain the list. */
    Optional<PendingCrudResponse> build(List<StoredResource> contents) {
        RestResourceSchema resourceSchema = crudRequest.instance().resourceSchema();
        int status =
                OperationSchemas.successStatus(crudRequest.endpoint(), false).orElseThrow();
        GeneratedResponse template = context.defaultResponse(
                crudRequest.endpoint(), Optional.of(crudRequest.decodedRequest()), status, crudRequest.accept());
        return template.body()
                .filter(body -> body.kind() == DecodedBody.Kind.WHOLE)
                .flatMap(body -> ResourceBodyLocation.ofList(
                        body.content().schema().shape(),
                        crudRequest.instance().collection().noun(),
                        resourceSchema.fields()))
                .flatMap(bodyLocation -> buildPage(template, bodyLocation, page(contents, bodyLocation)));
    }

    private ResourceListPage page(List<StoredResource> contents, ResourceBodyLocation bodyLocation) {
        PaginationParameters paging = new PaginationParameters(crudRequest);
        Set<String> fields =
                new LinkedHashSet<>(crudRequest.instance().resourceSchema().fields());
        if (fields.isEmpty()) {
            contents.forEach(resource -> resource.value().fieldNames().forEachRemaining(fields::add));
        }
        return ResourceListPage.of(
                crudRequest,
                paging,
                new ListQueryFilter(paging.otherParameters(), fields).apply(contents),
                bodyLocation.shape().keyword("maxItems").asInt(Integer.MAX_VALUE));
    }

    private Optional<PendingCrudResponse> buildPage(
            GeneratedResponse template, ResourceBodyLocation bodyLocation, ResourceListPage page) {
        Schema schema = template.body().orElseThrow().content().schema();
        // An optional list that must not be empty is omitted instead.
        boolean isOptional = bodyLocation.path().size() == 1
                && !schema.shape().requires(bodyLocation.path().get(0));
        if (page.items().size() < bodyLocation.shape().keyword("minItems").asInt()
                && !(isOptional && page.items().isEmpty())) {
            if (page.items().isEmpty() && OperationSchemas.declaresStatus(crudRequest.endpoint(), 404)) {
                throw new ResourceStateException(
                        ResourceStateException.Reason.MISSING,
                        crudRequest.instance().path() + " has no such resources.");
            }
            return Optional.empty();
        }
        ResourceRenderer renderer = ResourceRenderer.of(
                crudRequest.instance().resourceSchema(), bodyLocation.shape().item(0), context.schemaAdapter);
        JsonNode sample =
                bodyLocation.extract(template.body().orElseThrow().value()).path(0);
        ArrayNode items = Json.array();
        page.items().forEach(resource -> items.add(renderer.render(resource, sample)));
        ResponseExpectations expects =
                items.isEmpty() || !crudRequest.request().method().equals("GET")
                        ? ResponseExpectations.NONE
                        : ResponseExpectations.sameTypesAs(bodyLocation.wrap(expectedItems(renderer, page, items)));
        ResponseEnvelopeFiller envelope = new ResponseEnvelopeFiller(Optional.of(page));
        JsonNode body = bodyLocation.wrap(items);
        if (body instanceof ObjectNode object) {
            envelope.fill(object, schema.shape());
        }
        List<Parameter> declared = crudRequest
                .endpoint()
                .declaredResponse(template.status())
                .map(DeclaredResponse::headers)
                .orElse(List.of());
        GeneratedResponse generatedResponse = new GeneratedResponse(
                        template.status(), envelope.fill(template.headers(), declared), template.body(), false)
                .withValue(context.schemaAdapter.adaptInPlace(body, schema));
        return Optional.of(PendingCrudResponse.of(generatedResponse.toResponse(), expects)
                .withIssuedValues(envelope.issuedCursor()));
    }

    /**
     * The provider's list must not be empty, and must contain the seeded fields, as for a stub. It may also contain
     * other resources.
     */
    private static ArrayNode expectedItems(ResourceRenderer renderer, ResourceListPage page, ArrayNode items) {
        ArrayNode expected = Json.array().add(items.get(0).isObject() ? Json.object() : items.get(0));
        for (int i = 0; i < items.size(); i++) {
            if (page.items().get(i).isSeeded()) {
                expected.add(renderer.writtenFields(page.items().get(i), items.get(i)));
            }
        }
        return expected;
    }
}
