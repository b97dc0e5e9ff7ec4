package dev.parley.junit5.internal.calls;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.mock.internal.expectations.BodySchemaLookup;
import dev.parley.mock.internal.stub.StubRequestMatchers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the deepest locations at which a request body differs from the expected fields. */
final class ExpectedBodyComparison {
    private final SchemaShape shape;
    private final SecretDetector secrets;
    private final List<ExpectedCallCondition.Difference> found = new ArrayList<>();

    private ExpectedBodyComparison(SchemaShape shape, SecretDetector secrets) {
        this.shape = shape;
        this.secrets = secrets;
    }

    static List<ExpectedCallCondition.Difference> between(JsonNode expected, DecodedBody body, SecretDetector secrets) {
        ExpectedBodyComparison comparison =
                new ExpectedBodyComparison(body.content().schema().shape(), secrets);
        comparison.compare(List.of(), expected, body.value());
        return comparison.found;
    }

    private void compare(List<Object> path, JsonNode expected, JsonNode actual) {
        if (StubRequestMatchers.containsSubset(actual, expected)) {
            return;
        }
        if (expected.isObject() && actual.isObject()) {
            expected.properties()
                    .forEach(field -> compare(
                            BodySchemaLookup.childPath(path, field.getKey()),
                            field.getValue(),
                            actual.path(field.getKey())));
        } else if (expected.isArray() && actual.isArray() && expected.size() == actual.size()) {
            IntStream.range(0, expected.size())
                    .forEach(i -> compare(BodySchemaLookup.childPath(path, i), expected.get(i), actual.get(i)));
        } else {
            boolean isSecret =
                    secrets.isSecret(shape, path) || secrets.isSecret(shape, BodySchemaLookup.childPath(path, 0));
            found.add(
                    ExpectedCallCondition.Difference.of(JsonPath.of(JsonPath.ROOT, path), expected, actual, isSecret));
        }
    }
}
