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
import dev.parley.internal.spec.Parameter;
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
record ResourceResponseBuilder(StatefulMockContext context, CrudRequest request) {

    /** Builds the response to a read. The provider must return the fields that the test wrote. */
    PendingCrudResponse forRead(StoredResource resource) {
        GeneratedResponse generated = generate(resource, false);
        ResponseExpectations expects = rendererFor(generated)
                .filter(renderer -> request.http().method().equals("GET") && renderer.mayBeObject())
                .map(renderer -> ResponseExpectations.sameTypesAs(renderer.writtenFields(resource, valueOf(generated))))
                .orElse(ResponseExpectations.NONE);
        return PendingCrudResponse.of(toResponse(generated, resource), expects);
    }

    /** Builds the response to an update or a delete. */
    PendingCrudResponse forChange(StoredResource resource) {
        return PendingCrudResponse.of(generate(resource, false).toResponse(), ResponseExpectations.NONE);
    }

    /** @param path the path of the new resource, if it differs from the request's path */
    PendingCrudResponse forCreate(StoredResource resource, boolean isClientId, Optional<String> path) {
        GeneratedResponse generated = generate(resource, true);
        Optional<ResourceBodyLocation> idInBody = rendererFor(generated)
                .flatMap(ResourceRenderer::idPath)
                .map(keys -> new ResourceBodyLocation(keys, shapeOf(generated)))
                .filter(at -> Json.text(at.extract(valueOf(generated))).equals(resource.key()));
        Optional<List<String>> idPath = successStatus(true).isPresent()
                ? idInBody.map(ResourceBodyLocation::path)
                : request.schema().idField().map(List::of);
        String location = path.orElse(request.http().path());
        Response response = withLocation(toResponse(generated, resource), location, idPath.isEmpty() && !isClientId);
        boolean isInLocation =
                path.isPresent() && response.headers().first("Location").isPresent();
        String idLocation = idPath.map(keys -> JsonPath.of(keys).toString())
                .orElse(isInLocation ? ServerIssuedValue.LOCATION_HEADER : "");
        ResponseExpectations expects = idInBody.filter(at -> !isClientId)
                .map(at -> ResponseExpectations.sameTypesAs(at.wrap(at.extract(valueOf(generated)))))
                .orElse(ResponseExpectations.NONE);
        return PendingCrudResponse.of(response, expects)
                .withIssuedValues(List.of(new ServerIssuedValue(resource.key(), idLocation, "", isClientId)));
    }

    private Optional<Integer> successStatus(boolean isCreation) {
        return OperationSchemas.successStatus(request.endpoint(), isCreation);
    }

    private GeneratedResponse generate(StoredResource resource, boolean isCreation) {
        Integer status = successStatus(isCreation).orElse(null);
        if (status == null) {
            return new GeneratedResponse(200, Headers.of(), Optional.empty(), false);
        }
        GeneratedResponse template = context.defaultResponse(request, status);
        return rendererFor(template)
                .map(renderer -> template.withValue(body(renderer, resource, template)))
                .orElse(template);
    }

    private JsonNode body(ResourceRenderer renderer, StoredResource resource, GeneratedResponse template) {
        JsonNode rendered = renderer.render(resource, valueOf(template));
        if (renderer.location().path().isEmpty()) {
            return rendered;
        }
        Schema schema = template.body().orElseThrow().content().schema();
        new ResponseEnvelopeFiller(Optional.empty()).fill((ObjectNode) rendered, schema.shape());
        return context.adapter.adaptInPlace(rendered, schema);
    }

    private Optional<ResourceRenderer> rendererFor(GeneratedResponse response) {
        return response.body()
                .filter(body -> body.kind() == DecodedBody.Kind.WHOLE
                        && (body.content().hasSchema() || body.mediaType().isJson()))
                .filter(body -> body.value().isContainerNode()
                        || !body.content().hasSchema()
                        || request.endpoint().method().equals("POST")
                        || shapeOf(response).types().isEmpty())
                .map(body -> ResourceRenderer.of(request.schema(), shapeOf(response), context.adapter));
    }

    private static SchemaShape shapeOf(GeneratedResponse response) {
        return response.body().orElseThrow().shape();
    }

    private static JsonNode valueOf(GeneratedResponse response) {
        return response.body().orElseThrow().value();
    }

    /** If an operation declares only error responses, its client still needs to receive the resource. */
    private Response toResponse(GeneratedResponse generated, StoredResource resource) {
        if (successStatus(false).isPresent()) {
            return generated.toResponse();
        }
        JsonNode value = resource.value();
        JsonNode visible = request.schema()
                .shape()
                .map(shape -> ResponseSchemaAdapter.visibleFields(value, shape))
                .orElse(value);
        return generated.toResponse().withBody("application/json", Json.compact(visible));
    }

    /** RFC 9110 section 15.3.2. The header is also sent if the client could not learn the id in any other way. */
    private Response withLocation(Response response, String path, boolean isOnlySourceOfId) {
        SchemaShape declared = request.declaredHeaders(response.status()).stream()
                .filter(header -> header.name().equalsIgnoreCase("Location"))
                .map(Parameter::shape)
                .findFirst()
                .orElse(null);
        if ((declared == null && response.status() != 201 && !isOnlySourceOfId)
                || request.instance().collection().canonical.itemOperations.isEmpty()) {
            return response;
        }
        return Stream.of(path, request.absoluteUrl(path))
                .filter(link -> declared == null
                        || (declared.allows(TextNode.valueOf(link))
                                && !(declared.hasFormat("url") && link.startsWith("/"))))
                .findFirst()
                .map(link -> response.withHeader("Location", link))
                .orElse(response);
    }
}
