package dev.parley.mock.internal.state;

import dev.parley.internal.Lazy;
import dev.parley.internal.spec.Endpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A collection of the spec, such as {@code /castles/{id}/rooms}, with the operations on it and on its resources. */
final class Kind {
    final PathForm path;
    final List<Endpoint> onAll = new ArrayList<>();
    final List<Endpoint> onOne = new ArrayList<>();

    /** For {@code /castles/{id}/rooms}, the collection {@code /rooms}, if each room has its address there. */
    Kind home = this;

    /** Those whose home this is. */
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

    /** Without a path for one resource, only 201 tells a creation from an action such as a search. */
    Optional<Endpoint> creation() {
        return all("POST")
                .filter(post -> !home.onOne.isEmpty() || (all("GET").isPresent() && Shapes.declares(post, 201)))
                .filter(post -> Shapes.ofRequest(post)
                        .filter(schema ->
                                schema.shape().mayBe("array") && !schema.shape().mayBe("object"))
                        .isEmpty());
    }

    /** Whether a PUT or POST to an id that is not there makes the resource. */
    boolean isCreatedBy(Endpoint write) {
        return !write.method().equals("PATCH")
                && (Shapes.declares(write, 201)
                        || (!isPostedTo() && one("DELETE").isPresent()));
    }

    /** Whether a client can fill it. One that it cannot is answered as usual, until it is seeded. */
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
