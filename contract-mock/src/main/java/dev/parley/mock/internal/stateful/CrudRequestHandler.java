package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.mock.internal.stateful.collection.CrudAction;
import dev.parley.mock.internal.stateful.collection.ResourceBodyLocation;
import dev.parley.mock.internal.stateful.collection.ResourcePathTemplate;
import dev.parley.mock.internal.stateful.collection.RestCollection;
import dev.parley.mock.internal.stateful.collection.RestCollectionCatalog;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.InMemoryResourceStore;
import dev.parley.mock.internal.stateful.resource.ResourceIdGenerator;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import dev.parley.mock.internal.stateful.resource.RestCollectionInstance;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides what one request does to a collection of a stateful mock. */
record CrudRequestHandler(StatefulMockContext context, InMemoryResourceStore resourceStore, CrudRequest crudRequest) {
    /** Empty if the request is not a plain CRUD operation. It then gets the usual stateless response. */
    Optional<PendingCrudResponse> handle(RestCollectionCatalog.CollectionOperation operation) {
        Optional<String> id = operation
                .idVariable()
                .map(this::pathId)
                .or(() -> crudRequest.suppliedId().map(Json::text));
        boolean targetsItem = operation.action() != CrudAction.LIST && operation.action() != CrudAction.CREATE;
        boolean hasUnsupportedBody = crudRequest.body().isArray()
                && !(operation.action() == CrudAction.PATCH && JsonPatch.isJsonPatch(crudRequest.body()));
        if ((targetsItem && id.isEmpty())
                || hasUnsupportedBody
                || (operation.action() == CrudAction.LIST && !isListable())) {
            return Optional.empty();
        }
        instance().missingParent(context.catalog(), resourceStore).ifPresent(cause -> {
            throw new ResourceStateException(ResourceStateException.Reason.MISSING, cause + ".");
        });
        if (!targetsItem) {
            return operation.action() == CrudAction.LIST
                    ? new ListResponseBuilder(context, crudRequest)
                            .build(instance().contents(resourceStore))
                    : Optional.of(create(crudRequest.suppliedId(), true));
        }
        Optional<StoredResource> resource = resourceStore.find(instance().storageAddress(), id.orElseThrow());
        return Optional.of(
                resource.isPresent()
                        ? handleExisting(operation.action(), resource.get())
                        : handleMissing(operation.action(), id.orElseThrow()));
    }

    private PendingCrudResponse handleExisting(CrudAction action, StoredResource resource) {
        return switch (action) {
            case REPLACE ->
                store(resourceFactory()
                        .replace(
                                resource,
                                crudRequest.fields(),
                                crudRequest
                                        .bodyLocation()
                                        .map(bodyLocation -> RestResourceSchema.settableFields(bodyLocation.shape()))
                                        .orElse(List.of())));
            case PATCH -> store(patch(resource));
            case DELETE ->
                responseBuilder()
                        .forDelete(resource)
                        .withChange(() -> resourceStore.remove(instance().storageAddress(), resource));
            default -> responseBuilder().forRead(resource);
        };
    }

    private PendingCrudResponse handleMissing(CrudAction action, String id) {
        if ((action == CrudAction.REPLACE || action == CrudAction.PATCH)
                && instance().collection().isCreatedBy(crudRequest.endpoint())) {
            return create(
                    Optional.of(TextNode.valueOf(id)),
                    instance().collection().collectionOperations.contains(crudRequest.endpoint()));
        }
        throw new ResourceStateException(
                ResourceStateException.Reason.MISSING, instance().path() + " has no such resource.");
    }

    private PendingCrudResponse create(Optional<JsonNode> clientId, boolean isOnCollection) {
        RestResourceSchema resourceSchema = instance().resourceSchema();
        Predicate<String> isTaken =
                id -> resourceStore.find(instance().storageAddress(), id).isPresent();
        if (clientId.map(Json::text).filter(isTaken).isPresent()) {
            throw new ResourceStateException(
                    ResourceStateException.Reason.CONFLICT,
                    instance().path() + " already has a resource with that id.");
        }
        long serial = resourceStore.nextSerial();
        JsonNode id = clientId.map(own -> ResourceIdGenerator.coerce(own, resourceSchema.idShapes())
                        .orElse(own))
                .orElseGet(() -> ResourceIdGenerator.generate(resourceSchema, serial, context.mode, isTaken));
        StoredResource resource = resourceFactory().create(id, serial, crudRequest.fields(), false);
        return responseBuilder()
                .forCreate(resource, clientId.isPresent(), isOnCollection ? locationOf(resource) : Optional.empty())
                .withChange(() -> resourceStore.put(instance().storageAddress(), List.of(resource)));
    }

    private StoredResource patch(StoredResource resource) {
        ResourcePatcher patcher = new ResourcePatcher(instance().resourceSchema(), resource);
        boolean isMergePatch = crudRequest
                .decodedRequest()
                .body()
                .filter(body -> body.mediaType().subtype().contains("merge-patch"))
                .isPresent();
        ObjectNode patched = crudRequest.body().isArray()
                ? patcher.applyJsonPatch(crudRequest.body())
                : patcher.applyMergePatch(
                        crudRequest.fields(),
                        crudRequest.bodyLocation().map(ResourceBodyLocation::shape),
                        isMergePatch);
        return resource.with(resourceFactory().normalize(resource.id(), patched), patcher.writtenFields(patched));
    }

    private PendingCrudResponse store(StoredResource resource) {
        return responseBuilder()
                .forUpdate(resource)
                .withChange(() -> resourceStore.put(instance().storageAddress(), List.of(resource)));
    }

    /** Returns the path at which the resource can be read, under the base path that the client used. */
    private Optional<String> locationOf(StoredResource resource) {
        RestCollection canonical = instance().collection().canonical;
        return canonical
                .itemOperation("GET")
                .or(() -> canonical.itemOperations.stream().findFirst())
                .map(read -> {
                    List<String> sent = ResourcePathTemplate.of(
                                    crudRequest.request().path())
                            .segments();
                    ResourcePathTemplate own = ResourcePathTemplate.of(read.requestPath());
                    int base = Math.max(0, sent.size() - instance().path().size());
                    StringBuilder path = new StringBuilder();
                    sent.subList(0, base).forEach(segment -> path.append('/').append(segment));
                    for (int i = 0; i < own.size() - 1; i++) {
                        path.append('/')
                                .append(
                                        own.segments().get(i).contains("{")
                                                ? sent.get(base + i)
                                                : own.segments().get(i));
                    }
                    return path + "/" + PercentEncoding.encode(resource.key())
                            + (read.requestPath().endsWith(".json")
                                    ? ".json"
                                    : read.requestPath().endsWith("/") ? "/" : "");
                });
    }

    /**
     * The members of {@code /users/{id}/repos} are known only if they were added there or have a field that names the
     * user.
     */
    private boolean isListable() {
        return !instance().isNestedView()
                || instance().collection().createOperation().isPresent()
                || !instance().parentFields().isEmpty()
                || !instance().contents(resourceStore).isEmpty();
    }

    private String pathId(String variable) {
        return crudRequest.decodedRequest().arguments().stream()
                .filter(argument -> argument.parameter().location() == ParameterLocation.PATH
                        && argument.parameter().name().equals(variable)
                        && argument.value().isValueNode())
                .map(argument -> Json.text(argument.value()))
                .findFirst()
                .orElseGet(() -> instance().variables().getOrDefault(variable, ""));
    }

    private RestCollectionInstance instance() {
        return crudRequest.instance();
    }

    private StoredResourceFactory resourceFactory() {
        return new StoredResourceFactory(context, instance());
    }

    private ResourceResponseBuilder responseBuilder() {
        return new ResourceResponseBuilder(context, crudRequest);
    }
}
