package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.ServerIssuedValue;
import dev.parley.internal.generation.GeneratedResponse;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.collection.ResourceBodyLocation;
import dev.parley.mock.internal.stateful.paging.ResponseEnvelopeFiller;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds the response that returns one resource. */
record ResourceResponseBuilder(StatefulMockContext context, CrudRequest crudRequest) {
    /** Builds the response to a read. The provider must return the fields that the test wrote. */
    PendingCrudResponse forRead(StoredResource resource) {
        GeneratedResponse generatedResponse = reply(resource, false);
        ResponseExpectations expects = view(generatedResponse)
                .filter(renderer -> crudRequest.request().method().equals("GET")
                        && OperationSchemas.mayBeObject(renderer.bodyLocation().shape()))
                .map(renderer -> ResponseExpectations.sameTypesAs(renderer.writtenFields(
                        resource, generatedResponse.body().orElseThrow().value())))
                .orElse(ResponseExpectations.NONE);
        return PendingCrudResponse.of(response(generatedResponse, resource), expects);
    }

    PendingCrudResponse forUpdate(StoredResource resource) {
        return PendingCrudResponse.of(reply(resource, false).toResponse(), ResponseExpectations.NONE);
    }

    PendingCrudResponse forDelete(StoredResource resource) {
        return PendingCrudResponse.of(reply(resource, false).toResponse(), ResponseExpectations.NONE);
    }

    /** @param path the path of the new resource, if it differs from the request's path */
    PendingCrudResponse forCreate(StoredResource resource, boolean isClientId, Optional<String> path) {
        GeneratedResponse generatedResponse = reply(resource, true);
        Optional<List<String>> idPath = view(generatedResponse)
                .flatMap(ResourceRenderer::idPath)
                .filter(keys -> Json.text(new ResourceBodyLocation(keys, shapeOf(generatedResponse))
                                .extract(generatedResponse.body().orElseThrow().value()))
                        .equals(resource.key()));
        if (OperationSchemas.successStatus(crudRequest.endpoint(), true).isEmpty()) {
            idPath = crudRequest.instance().resourceSchema().idField().map(List::of);
        }
        Response response = withLocationHeader(
                response(generatedResponse, resource),
                path.orElse(crudRequest.request().path()),
                idPath.isEmpty() && !isClientId);
        boolean isInLocation =
                path.isPresent() && response.headers().first("Location").isPresent();
        String idLocation = idPath.map(keys -> JsonPath.of(JsonPath.ROOT, keys))
                .orElse(isInLocation ? ServerIssuedValue.LOCATION_HEADER : "");
        ResponseExpectations expects = idPath.filter(
                        keys -> !isClientId && generatedResponse.body().isPresent())
                .map(keys -> new ResourceBodyLocation(keys, shapeOf(generatedResponse)))
                .map(at -> ResponseExpectations.sameTypesAs(at.wrap(
                        at.extract(generatedResponse.body().orElseThrow().value()))))
                .orElse(ResponseExpectations.NONE);
        return PendingCrudResponse.of(response, expects)
                .withIssuedValues(List.of(new ServerIssuedValue(resource.key(), idLocation, "", isClientId)));
    }

    private GeneratedResponse reply(StoredResource resource, boolean isCreation) {
        Integer status = OperationSchemas.successStatus(crudRequest.endpoint(), isCreation)
                .orElse(null);
        if (status == null) {
            return new GeneratedResponse(200, Headers.of(), Optional.empty(), false);
        }
        GeneratedResponse template = context.defaultResponse(
                crudRequest.endpoint(), Optional.of(crudRequest.decodedRequest()), status, crudRequest.accept());
        return view(template)
                .map(renderer -> template.withValue(
                        body(renderer, resource, template.body().orElseThrow())))
                .orElse(template);
    }

    private JsonNode body(ResourceRenderer renderer, StoredResource resource, DecodedBody template) {
        JsonNode rendered = renderer.render(resource, template.value());
        if (renderer.bodyLocation().path().isEmpty()) {
            return rendered;
        }
        Schema schema = template.content().schema();
        new ResponseEnvelopeFiller(Optional.empty()).fill((ObjectNode) rendered, schema.shape());
        return context.schemaAdapter.adaptInPlace(rendered, schema);
    }

    private Optional<ResourceRenderer> view(GeneratedResponse generatedResponse) {
        return generatedResponse
                .body()
                .filter(body -> body.kind() == DecodedBody.Kind.WHOLE
                        && (body.content().hasSchema() || body.mediaType().isJson()))
                .filter(body -> body.value().isContainerNode()
                        || !body.content().hasSchema()
                        || crudRequest.endpoint().method().equals("POST")
                        || shapeOf(generatedResponse).types().isEmpty())
                .map(body -> ResourceRenderer.of(
                        crudRequest.instance().resourceSchema(), shapeOf(generatedResponse), context.schemaAdapter));
    }

    private static SchemaShape shapeOf(GeneratedResponse generatedResponse) {
        return generatedResponse.body().orElseThrow().content().schema().shape();
    }

    /** If an operation declares only error responses, its client still needs to receive the resource. */
    private Response response(GeneratedResponse generatedResponse, StoredResource resource) {
        if (OperationSchemas.successStatus(crudRequest.endpoint(), false).isPresent()) {
            return generatedResponse.toResponse();
        }
        JsonNode rendered = crudRequest
                .instance()
                .resourceSchema()
                .shape()
                .map(shape -> ResponseSchemaAdapter.visibleFields(resource.value(), shape))
                .orElse(resource.value());
        return generatedResponse.toResponse().withBody("application/json", Json.compact(rendered));
    }

    /** RFC 9110 section 15.3.2. The header is also sent if the client could not learn the id in any other way. */
    private Response withLocationHeader(Response response, String path, boolean isOnlySourceOfId) {
        Optional<SchemaShape> declared = crudRequest.endpoint().declaredResponse(response.status()).stream()
                .flatMap(declaredResponse -> declaredResponse.headers().stream())
                .filter(header -> header.name().equalsIgnoreCase("Location"))
                .map(header -> header.schema().shape())
                .findFirst();
        if ((declared.isEmpty() && response.status() != 201 && !isOnlySourceOfId)
                || crudRequest.instance().collection().canonical.itemOperations.isEmpty()) {
            return response;
        }
        return Stream.of(path, crudRequest.absoluteUrl(path))
                .filter(link -> declared.map(shape -> shape.allows(TextNode.valueOf(link))
                                && (!shape.hasFormat("url") || !link.startsWith("/")))
                        .orElse(true))
                .findFirst()
                .map(link -> response.withHeader("Location", link))
                .orElse(response);
    }
}
