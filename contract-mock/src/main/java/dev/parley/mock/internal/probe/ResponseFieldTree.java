package dev.parley.mock.internal.probe;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.mock.internal.expectations.BodySchemaLookup;
import dev.parley.mock.internal.expectations.ParsedResponse;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** All fields in the responses that one test received. */
public final class ResponseFieldTree {
    /** Each field comes after the fields nested in it. */
    private final Map<ProbedField, BodySchemaLookup> fields = new LinkedHashMap<>();

    private final Set<ProbedField> containers = new HashSet<>();
    private final Set<ProbedField> nullFields = new HashSet<>();

    public void add(String provider, RecordedInteraction interaction) {
        ParsedResponse.of(interaction).ifPresent(response -> {
            ProbedField root = new ProbedField(ProbedField.ResponseKey.of(provider, response), JsonPath.ROOT);
            visit(root, response.value(), response.schema());
        });
    }

    public boolean isEmpty() {
        return fields.isEmpty();
    }

    Set<ProbedField.ResponseKey> responseKeys() {
        return fields.keySet().stream().map(ProbedField::responseKey).collect(Collectors.toSet());
    }

    List<ProbedField> leaves() {
        return fields.keySet().stream()
                .filter(field -> !containers.contains(field))
                .toList();
    }

    /** Returns the objects and arrays, deepest first. */
    List<ProbedField> containers() {
        return fields.keySet().stream()
                .filter(containers::contains)
                .sorted(Comparator.comparingInt(field -> -field.path().length()))
                .toList();
    }

    boolean isOptional(ProbedField field) {
        return requireNonNull(fields.get(field)).isOptional(field.path());
    }

    boolean isNullable(ProbedField field) {
        return requireNonNull(fields.get(field)).isNullable(field.path());
    }

    /** Whether the test has already passed with null in this field. */
    boolean wasNull(ProbedField field) {
        return nullFields.contains(field);
    }

    private void visit(ProbedField field, JsonNode value, BodySchemaLookup schema) {
        if (value.isArray()) {
            value.forEach(item -> descend(field, JsonPath.ANY_INDEX, item, schema));
        } else if (value.isObject()) {
            // The keys of a map are data. A provider cannot be required to send the keys that the mock generated.
            SchemaShape shape = schema.shapeAt(field.path());
            boolean isMap = shape.hasAdditionalProperties();
            Set<String> named = shape.propertyNames();
            value.properties().stream()
                    .filter(member -> !isMap || named.contains(member.getKey()))
                    .forEach(member -> descend(field, member.getKey(), member.getValue(), schema));
        } else if (value.isNull()) {
            nullFields.add(field);
        }
    }

    private void descend(ProbedField parent, Object step, JsonNode value, BodySchemaLookup schema) {
        ProbedField field = new ProbedField(parent.responseKey(), parent.path().child(step));
        containers.add(parent);
        visit(field, value, schema);
        fields.putIfAbsent(field, schema);
    }
}
