package dev.parley.mock.internal.state;

import dev.parley.internal.Lazy;
import dev.parley.internal.spec.Endpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A collection in the spec, such as {@code /castles/{id}/rooms}, with the operations on it and on its items. */
final class Kind {
    final PathForm path;
    final List<Endpoint> onAll = new ArrayList<>();
    final List<Endpoint> onOne = new ArrayList<>();

    /**
     * The collection in which the items have their own paths: for {@code /castles/{id}/rooms} this may be
     * {@code /rooms}.
     */
    Kind home = this;

    /** The nested collections whose canonical collection is this one. */
    final List<Kind> branches = new ArrayList<>();

    private final Lazy<Form> form = new Lazy<>(() -> Form.of(this));

    Kind(PathForm path) {
        this.path = path;
    }

    String noun() {
        return path.noun();
    }

    Form form() {
        return home.form.get();
    }

    Optional<Endpoint> one(String method) {
        return onOne.stream()
                .filter(endpoint -> endpoint.method().equals(method))
                .findFirst();
    }

    Optional<Endpoint> all(String method) {
        return onAll.stream()
                .filter(endpoint -> endpoint.method().equals(method))
                .findFirst();
    }

    /**
     * If there is no item path, only the status 201 distinguishes a create operation from an action such as a search.
     */
    Optional<Endpoint> creation() {
        return all("POST")
                .filter(post -> !home.onOne.isEmpty() || (all("GET").isPresent() && Shapes.declares(post, 201)))
                .filter(post -> Shapes.ofRequest(post)
                        .filter(schema ->
                                schema.shape().mayBe("array") && !schema.shape().mayBe("object"))
                        .isEmpty());
    }

    /** Whether a PUT or POST to an unknown id creates the resource. */
    boolean isCreatedBy(Endpoint write) {
        return !write.method().equals("PATCH")
                && (Shapes.declares(write, 201)
                        || (!isPostedTo() && one("DELETE").isPresent()));
    }

    /** Whether a client can add resources. If not, the collection gets stateless responses until it is seeded. */
    boolean isWritable() {
        return home.isPostedTo()
                || home.onOne.stream()
                        .anyMatch(write -> List.of("PUT", "POST").contains(write.method())
                                && write.requestBody().isPresent()
                                && home.isCreatedBy(write));
    }

    private boolean isPostedTo() {
        return creation().isPresent()
                || branches.stream().anyMatch(branch -> branch.creation().isPresent());
    }
}
