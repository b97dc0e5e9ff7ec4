package dev.parley.mock.internal.stateful.collection;

import dev.parley.internal.Lazy;
import dev.parley.internal.spec.Endpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A collection in the spec, such as {@code /castles/{id}/rooms}, with the operations on it and on its items. */
public final class RestCollection {
    public final ResourcePathTemplate path;
    public final List<Endpoint> collectionOperations = new ArrayList<>();
    public final List<Endpoint> itemOperations = new ArrayList<>();

    /**
     * The collection in which the items have their own paths: for {@code /castles/{id}/rooms} this may be
     * {@code /rooms}.
     */
    public RestCollection canonical = this;

    /** The nested collections whose canonical collection is this one. */
    final List<RestCollection> nestedViews = new ArrayList<>();

    private final Lazy<RestResourceSchema> resourceSchema = new Lazy<>(() -> RestResourceSchema.of(this));

    RestCollection(ResourcePathTemplate path) {
        this.path = path;
    }

    public String noun() {
        return path.noun();
    }

    public RestResourceSchema resourceSchema() {
        return canonical.resourceSchema.get();
    }

    public Optional<Endpoint> itemOperation(String method) {
        return itemOperations.stream()
                .filter(endpoint -> endpoint.method().equals(method))
                .findFirst();
    }

    Optional<Endpoint> collectionOperation(String method) {
        return collectionOperations.stream()
                .filter(endpoint -> endpoint.method().equals(method))
                .findFirst();
    }

    /**
     * If there is no item path, only the status 201 distinguishes a create operation from an action such as a search.
     */
    public Optional<Endpoint> createOperation() {
        return collectionOperation("POST")
                .filter(post -> !canonical.itemOperations.isEmpty()
                        || (collectionOperation("GET").isPresent() && OperationSchemas.declaresStatus(post, 201)))
                .filter(post -> OperationSchemas.ofRequest(post)
                        .filter(schema ->
                                schema.shape().mayBe("array") && !schema.shape().mayBe("object"))
                        .isEmpty());
    }

    /** Whether a PUT or POST to an unknown id creates the resource. */
    public boolean isCreatedBy(Endpoint write) {
        return !write.method().equals("PATCH")
                && (OperationSchemas.declaresStatus(write, 201)
                        || (!hasCreateOperation() && itemOperation("DELETE").isPresent()));
    }

    /** Whether a client can add resources. If not, the collection gets stateless responses until it is seeded. */
    public boolean isWritable() {
        return canonical.hasCreateOperation()
                || canonical.itemOperations.stream()
                        .anyMatch(write -> List.of("PUT", "POST").contains(write.method())
                                && write.requestBody().isPresent()
                                && canonical.isCreatedBy(write));
    }

    private boolean hasCreateOperation() {
        return createOperation().isPresent()
                || nestedViews.stream().anyMatch(view -> view.createOperation().isPresent());
    }
}
