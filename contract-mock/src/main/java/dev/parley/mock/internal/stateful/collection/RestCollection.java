package dev.parley.mock.internal.stateful.collection;

import dev.parley.internal.Lazy;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Endpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A collection in the spec, such as {@code /castles/{id}/rooms}, with the operations on it and on its items. */
public final class RestCollection {
    public final ResourcePathTemplate path;
    public final List<Endpoint> collectionOperations = new ArrayList<>();
    public final List<Endpoint> itemOperations = new ArrayList<>();

    /** Where the items have their own paths, such as {@code /rooms} for {@code /castles/{id}/rooms}. */
    public RestCollection canonical = this;

    /** The nested collections whose canonical collection is this one. */
    final List<RestCollection> nestedViews = new ArrayList<>();

    private final Lazy<RestResourceSchema> schema = new Lazy<>(() -> RestResourceSchema.of(this));

    RestCollection(ResourcePathTemplate path) {
        this.path = path;
    }

    public String noun() {
        return path.noun();
    }

    public RestResourceSchema schema() {
        return canonical.schema.get();
    }

    /** Returns where a body of this schema has the list of resources. */
    public Optional<ResourceBodyLocation> findList(Schema body) {
        return ResourceBodyLocation.ofList(body.shape(), noun(), schema().fields());
    }

    public Stream<Endpoint> operations() {
        return Stream.concat(itemOperations.stream(), collectionOperations.stream());
    }

    /** Returns the GET of an item, or else any operation on one. */
    public Optional<Endpoint> mainItemOperation() {
        return itemOperation("GET").or(() -> itemOperations.stream().findFirst());
    }

    Optional<Endpoint> itemOperation(String method) {
        return itemOperations.stream()
                .filter(one -> one.method().equals(method))
                .findFirst();
    }

    Optional<Endpoint> collectionOperation(String method) {
        return collectionOperations.stream()
                .filter(endpoint -> endpoint.method().equals(method))
                .findFirst();
    }

    /** Without an item path, only the status 201 distinguishes a create operation from an action such as a search. */
    public Optional<Endpoint> createOperation() {
        return collectionOperation("POST")
                .filter(post -> !canonical.itemOperations.isEmpty()
                        || (collectionOperation("GET").isPresent() && OperationSchemas.declaresStatus(post, 201)))
                .filter(post -> !takesOnlyArray(post));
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

    private static boolean takesOnlyArray(Endpoint endpoint) {
        SchemaShape body =
                OperationSchemas.ofRequest(endpoint).map(Schema::shape).orElse(null);
        return body != null && body.mayBe("array") && !body.mayBe("object");
    }
}
