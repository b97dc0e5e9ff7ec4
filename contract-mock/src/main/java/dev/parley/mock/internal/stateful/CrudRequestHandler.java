package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.mock.internal.stateful.collection.ResourceBodyLocation;
import dev.parley.mock.internal.stateful.collection.ResourcePathTemplate;
import dev.parley.mock.internal.stateful.collection.RestCollection;
import dev.parley.mock.internal.stateful.collection.RestCollectionCatalog;
import dev.parley.mock.internal.stateful.collection.RestCollectionCatalog.CrudAction;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.InMemoryResourceStore;
import dev.parley.mock.internal.stateful.resource.ResourceIdGenerator;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import dev.parley.mock.internal.stateful.resource.ResourceStateException.Reason;
import dev.parley.mock.internal.stateful.resource.RestCollectionInstance;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides what one request does to a collection of a stateful mock. */
record CrudRequestHandler(StatefulMockContext context, InMemoryResourceStore store, CrudRequest request) {

    /** Empty if the request is not a plain CRUD operation. It then gets the usual stateless response. */
    Optional<PendingCrudResponse> handle(RestCollectionCatalog.CollectionOperation operation) {
        CrudAction action = operation.action();
        Optional<String> id = operation
                .idVariable()
                .map(this::pathId)
                .or(() -> request.suppliedId().map(Json::text));
        boolean targetsItem = action != CrudAction.LIST && action != CrudAction.CREATE;
        boolean isJsonPatch = action == CrudAction.PATCH && JsonPatch.isJsonPatch(request.body());
        boolean hasUnsupportedBody = request.body().isArray() && !isJsonPatch;
        if ((targetsItem && id.isEmpty()) || hasUnsupportedBody || (action == CrudAction.LIST && !isListable())) {
            return Optional.empty();
        }
        instance().missingParent(context.catalog(), store).ifPresent(cause -> {
            throw new ResourceStateException(Reason.MISSING, cause + ".");
        });
        if (!targetsItem) {
            return action == CrudAction.LIST
                    ? new ListResponseBuilder(context, request).build(instance().contents(store))
                    : Optional.of(create(request.suppliedId(), true));
        }
        Optional<StoredResource> found = store.find(address(), id.orElseThrow());
        return Optional.of(found.isPresent() ? handleExisting(action, found.get()) : handleMissing(action, id.get()));
    }

    private PendingCrudResponse handleExisting(CrudAction action, StoredResource resource) {
        return switch (action) {
            case REPLACE -> update(replace(resource));
            case PATCH -> update(patch(resource));
            case DELETE -> responses().forChange(resource).withChange(() -> store.remove(address(), resource));
            default -> responses().forRead(resource);
        };
    }

    private PendingCrudResponse handleMissing(CrudAction action, String id) {
        RestCollection collection = instance().collection();
        if ((action == CrudAction.REPLACE || action == CrudAction.PATCH)
                && collection.isCreatedBy(request.endpoint())) {
            boolean isOnCollection = collection.collectionOperations.contains(request.endpoint());
            return create(Optional.of(TextNode.valueOf(id)), isOnCollection);
        }
        throw new ResourceStateException(Reason.MISSING, instance().path() + " has no such resource.");
    }

    private PendingCrudResponse create(Optional<JsonNode> clientId, boolean isOnCollection) {

        Predicate<String> isTaken = id -> store.find(address(), id).isPresent();
        if (clientId.map(Json::text).filter(isTaken).isPresent()) {
            throw new ResourceStateException(
                    Reason.CONFLICT, instance().path() + " already has a resource with that id.");
        }
        long serial = store.nextSerial();
        RestResourceSchema schema = request.schema();
        JsonNode id = clientId.map(own ->
                        ResourceIdGenerator.coerce(own, schema.idShapes()).orElse(own))
                .orElseGet(() -> ResourceIdGenerator.generate(schema, serial, context.mode, isTaken));
        StoredResource resource = factory().create(id, serial, request.fields(), false);
        return responses()
                .forCreate(resource, clientId.isPresent(), isOnCollection ? locationOf(resource) : Optional.empty())
                .withChange(() -> store.put(address(), List.of(resource)));
    }

    private StoredResource replace(StoredResource resource) {
        List<String> settable =
                bodyShape().map(RestResourceSchema::settableFields).orElse(List.of());
        return factory().replace(resource, request.fields(), settable);
    }

    private StoredResource patch(StoredResource resource) {
        ResourcePatcher patcher = new ResourcePatcher(request.schema(), resource);
        String subtype =
                request.decoded().body().map(body -> body.mediaType().subtype()).orElse("");
        ObjectNode patched = request.body().isArray()
                ? patcher.applyJsonPatch(request.body())
                : patcher.applyMergePatch(request.fields(), bodyShape(), subtype.contains("merge-patch"));
        return resource.with(factory().normalize(resource.id(), patched), patcher.writtenFields(patched));
    }

    private PendingCrudResponse update(StoredResource resource) {

        return responses().forChange(resource).withChange(() -> store.put(address(), List.of(resource)));
    }

    /** Returns the path at which the resource can be read, under the base path that the client used. */
    private Optional<String> locationOf(StoredResource resource) {
        RestCollection canonical = instance().collection().canonical;
        return canonical.mainItemOperation().map(Endpoint::requestPath).map(template -> {
            List<String> sent = ResourcePathTemplate.of(request.http().path()).segments();
            List<String> own = ResourcePathTemplate.of(template).segments();
            int base = Math.max(0, sent.size() - instance().path().size());
            List<String> path = new ArrayList<>(sent.subList(0, base));
            for (int i = 0; i < own.size() - 1; i++) {
                path.add(own.get(i).contains("{") ? sent.get(base + i) : own.get(i));
            }
            path.add(PercentEncoding.encode(resource.key()));
            String suffix = template.endsWith(".json") ? ".json" : template.endsWith("/") ? "/" : "";
            return "/" + String.join("/", path) + suffix;
        });
    }

    /** The items of {@code /users/{id}/repos} are known only if they were added there or a field names the user. */
    private boolean isListable() {
        return !instance().isNestedView()
                || instance().collection().createOperation().isPresent()
                || !instance().parentFields().isEmpty()
                || !instance().contents(store).isEmpty();
    }

    private String pathId(String variable) {
        return request.decoded().arguments().stream()
                .filter(argument -> argument.parameter().location() == ParameterLocation.PATH
                        && argument.parameter().name().equals(variable)
                        && argument.value().isValueNode())
                .map(argument -> Json.text(argument.value()))
                .findFirst()
                .orElseGet(() -> instance().variables().getOrDefault(variable, ""));
    }

    private Optional<SchemaShape> bodyShape() {
        return request.bodyLocation().map(ResourceBodyLocation::shape);
    }

    private RestCollectionInstance instance() {
        return request.instance();
    }

    private String address() {
        return instance().storageAddress();
    }

    private StoredResourceFactory factory() {
        return new StoredResourceFactory(context, instance());
    }

    private ResourceResponseBuilder responses() {
        return new ResourceResponseBuilder(context, request);
    }
}
