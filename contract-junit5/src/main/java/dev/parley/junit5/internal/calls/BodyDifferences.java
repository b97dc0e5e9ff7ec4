package dev.parley.junit5.internal.calls;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.validation.Secrets;
import dev.parley.internal.wire.Body;
import dev.parley.mock.internal.needs.Layout;
import dev.parley.mock.internal.stub.Conditions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the deepest locations at which a request body differs from the expected fields. */
final class BodyDifferences {
    private final Shape shape;
    private final Secrets secrets;
    private final List<Trait.Difference> found = new ArrayList<>();

    private BodyDifferences(Shape shape, Secrets secrets) {
        this.shape = shape;
        this.secrets = secrets;
    }

    static List<Trait.Difference> between(JsonNode wanted, Body body, Secrets secrets) {
        BodyDifferences search = new BodyDifferences(body.content().schema().shape(), secrets);
        search.compare(List.of(), wanted, body.value());
        return search.found;
    }

    private void compare(List<Object> path, JsonNode wanted, JsonNode actual) {
        if (Conditions.holds(actual, wanted)) {
            return;
        }
        if (wanted.isObject() && actual.isObject()) {
            wanted.properties()
                    .forEach(field ->
                            compare(Layout.below(path, field.getKey()), field.getValue(), actual.path(field.getKey())));
        } else if (wanted.isArray() && actual.isArray() && wanted.size() == actual.size()) {
            IntStream.range(0, wanted.size())
                    .forEach(i -> compare(Layout.below(path, i), wanted.get(i), actual.get(i)));
        } else {
            boolean isSecret = secrets.isSecret(shape, path) || secrets.isSecret(shape, Layout.below(path, 0));
            found.add(Trait.Difference.of(JsonPath.of(JsonPath.ROOT, path), wanted, actual, isSecret));
        }
    }
}
