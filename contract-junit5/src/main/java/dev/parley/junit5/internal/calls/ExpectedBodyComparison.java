package dev.parley.junit5.internal.calls;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.junit5.internal.calls.ExpectedCallCondition.Difference;
import dev.parley.mock.internal.stub.StubRequestMatchers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds the deepest locations at which a request body differs from the expected fields. */
record ExpectedBodyComparison(SchemaShape shape, SecretDetector secrets) {

    List<Difference> compare(JsonPath path, JsonNode expected, JsonNode actual) {
        if (StubRequestMatchers.containsSubset(actual, expected)) {
            return List.of();
        }
        List<Difference> found = new ArrayList<>();
        if (expected.isObject() && actual.isObject()) {
            for (Map.Entry<String, JsonNode> field : expected.properties()) {
                found.addAll(compare(path.child(field.getKey()), field.getValue(), actual.path(field.getKey())));
            }
        } else if (expected.isArray() && actual.isArray() && expected.size() == actual.size()) {
            for (int i = 0; i < expected.size(); i++) {
                found.addAll(compare(path.child(i), expected.get(i), actual.get(i)));
            }
        } else {
            boolean isSecret = secrets.isSecret(shape, path) || secrets.isSecret(shape, path.child(0));
            found.add(Difference.of(path.toString(), expected, actual, isSecret));
        }
        return found;
    }
}
