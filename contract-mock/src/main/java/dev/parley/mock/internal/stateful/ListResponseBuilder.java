package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.generation.GeneratedResponse;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.collection.ResourceBodyLocation;
import dev.parley.mock.internal.stateful.collection.RestCollection;
import dev.parley.mock.internal.stateful.paging.ListQueryFilter;
import dev.parley.mock.internal.stateful.paging.PaginationParameters;
import dev.parley.mock.internal.stateful.paging.ResourceListPage;
import dev.parley.mock.internal.stateful.paging.ResponseEnvelopeFiller;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import dev.parley.mock.internal.stateful.resource.ResourceStateException.Reason;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds the response that lists a collection. */
record ListResponseBuilder(StatefulMockContext context, CrudRequest request) {

    /** Empty if the response type that the client accepts cannot contain the list. */
    Optional<PendingCrudResponse> build(List<StoredResource> contents) {
        int status = OperationSchemas.successStatus(request.endpoint(), false).orElseThrow();
        GeneratedResponse template = context.defaultResponse(request, status);
        RestCollection collection = request.instance().collection();
        return template.body()
                .filter(body -> body.kind() == DecodedBody.Kind.WHOLE)
                .flatMap(body -> collection.findList(body.content().schema()))
                .flatMap(location -> buildPage(template, location, page(contents, location)));
    }

    private ResourceListPage page(List<StoredResource> contents, ResourceBodyLocation location) {
        PaginationParameters paging = new PaginationParameters(request);
        Set<String> fields = new LinkedHashSet<>(request.schema().fields());
        if (fields.isEmpty()) {
            contents.forEach(resource -> resource.value().fieldNames().forEachRemaining(fields::add));
        }
        List<StoredResource> matching = new ListQueryFilter(paging.otherParameters(), fields).apply(contents);
        int maxItems = location.shape().keyword("maxItems").asInt(Integer.MAX_VALUE);
        return ResourceListPage.of(request, paging, matching, maxItems);
    }

    private Optional<PendingCrudResponse> buildPage(
            GeneratedResponse template, ResourceBodyLocation location, ResourceListPage page) {
        DecodedBody templateBody = template.body().orElseThrow();
        Schema schema = templateBody.content().schema();
        List<String> path = location.path();
        List<StoredResource> resources = page.items();
        // An optional list that must not be empty is omitted instead.
        boolean mayOmit =
                resources.isEmpty() && path.size() == 1 && !schema.shape().requires(path.get(0));
        if (resources.size() < location.shape().keyword("minItems").asInt() && !mayOmit) {
            if (resources.isEmpty() && OperationSchemas.declaresStatus(request.endpoint(), 404)) {
                throw new ResourceStateException(
                        Reason.MISSING, request.instance().path() + " has no such resources.");
            }
            return Optional.empty();
        }
        ResourceRenderer renderer =
                ResourceRenderer.of(request.schema(), location.shape().item(0), context.adapter);
        JsonNode sample = location.extract(templateBody.value()).path(0);
        ArrayNode items = Json.array();
        resources.forEach(resource -> items.add(renderer.render(resource, sample)));
        ResponseExpectations expects =
                items.isEmpty() || !request.http().method().equals("GET")
                        ? ResponseExpectations.NONE
                        : ResponseExpectations.sameTypesAs(location.wrap(expectedItems(renderer, resources, items)));
        ResponseEnvelopeFiller envelope = new ResponseEnvelopeFiller(Optional.of(page));
        JsonNode body = location.wrap(items);
        if (body instanceof ObjectNode object) {
            envelope.fill(object, schema.shape());
        }
        Headers headers = envelope.fill(template.headers(), request.declaredHeaders(template.status()));
        Response response = new GeneratedResponse(template.status(), headers, template.body(), false)
                .withValue(context.adapter.adaptInPlace(body, schema))
                .toResponse();
        return Optional.of(PendingCrudResponse.of(response, expects).withIssuedValues(envelope.issuedCursor()));
    }

    /** As for a stub, the provider's list must not be empty and must have the seeded fields. It may have more items. */
    private static ArrayNode expectedItems(ResourceRenderer renderer, List<StoredResource> resources, ArrayNode items) {
        ArrayNode expected = Json.array().add(items.get(0).isObject() ? Json.object() : items.get(0));
        for (int i = 0; i < items.size(); i++) {
            if (resources.get(i).isSeeded()) {
                expected.add(renderer.writtenFields(resources.get(i), items.get(i)));
            }
        }
        return expected;
    }
}
