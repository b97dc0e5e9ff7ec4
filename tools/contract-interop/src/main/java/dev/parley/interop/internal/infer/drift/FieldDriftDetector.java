package dev.parley.interop.internal.infer.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.interop.internal.infer.drift.DriftCollector.Fix;
import dev.parley.interop.internal.infer.drift.SpecDrift.Kind;
import dev.parley.interop.internal.infer.traffic.TrafficPrivacyFilter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds the fields that only a body or only its schema has. Validation reports neither kind. */
record FieldDriftDetector(MatchedTrafficSample call, TrafficPrivacyFilter sensitiveData) {
    void compare(List<Schema> roots, SchemaShape shape, JsonNode value, JsonPath path) {
        if (!value.isContainerNode() || shape.schemas().isEmpty()) {
            return;
        }
        Set<Schema> applicable = new LinkedHashSet<>();
        roots.forEach(root -> collectApplicable(root, value, applicable, new HashSet<>()));
        if (value.isObject()) {
            compareObject(applicable, shape, value, path);
            return;
        }
        List<Schema> items = children(applicable, schema -> schema.child("items"));
        for (int i = 0; i < value.size(); i++) {
            compare(items, shape.item(i), value.get(i), path.child(JsonPath.ANY_INDEX));
        }
    }

    private void compareObject(Set<Schema> applicable, SchemaShape shape, JsonNode value, JsonPath path) {
        Set<String> declared = shape.propertyNames();
        for (String name : Json.keys(value)) {
            if (declared.contains(name)) {
                List<Schema> inner = children(applicable, schema -> schema.property(name));
                compare(inner, shape.property(name), value.get(name), path.child(name));
            } else if (shape.hasAdditionalProperties()) {
                List<Schema> inner = children(applicable, schema -> schema.child("additionalProperties"));
                compare(inner, shape.property(name), value.get(name), path.child(JsonPath.ANY_KEY));
            } else if (!sensitiveData.isDataKey(name)) {
                findOwnerSchema(applicable).ifPresent(owner -> reportUndocumented(owner, name, value.get(name), path));
            }
        }
        // A required field that is absent is reported as missing, not as stale.
        Set<String> required = new AllOfSchemas(List.copyOf(applicable)).required();
        applicable.forEach(schema -> schema.namedChildren("properties").forEach((name, field) -> {
            if (value.has(name) || !field.isHidden()) {
                SpecNode node = schema.node().get("properties").get(name);
                boolean isSeen = value.has(name) || required.contains(name);
                String element = call.part() + " " + path.child(name);
                call.collector().track(node, isSeen, Kind.STALE_FIELD, call.endpoint(), element);
            }
        }));
    }

    private static List<Schema> children(Set<Schema> schemas, Function<Schema, Optional<Schema>> child) {
        return schemas.stream().map(child).flatMap(Optional::stream).toList();
    }

    private void reportUndocumented(Schema owner, String name, JsonNode value, JsonPath path) {
        String message = Json.withArticle(Json.type(value)) + ", not in the spec";
        SpecDrift drift = call.drift(Kind.UNDOCUMENTED_FIELD, path.child(name).toString(), message, owner.node());
        Fix fix = (editor, samples, values) -> editor.addField(owner, name, values);
        call.collector().add(owner.node(), "field " + name, drift, call.sample(), value, fix);
    }

    /** Returns the most specific (last) schema that declares properties. Without one, any field is allowed. */
    private static Optional<Schema> findOwnerSchema(Set<Schema> applicable) {
        return applicable.stream()
                .filter(schema -> !schema.namedChildren("properties").isEmpty())
                .reduce((earlier, later) -> later);
    }

    /**
     * Collects the schemas that apply to a value, base schemas first. From a {@code oneOf} or {@code anyOf} it takes
     * the branch that matches, or else the one that declares the most of the value's fields.
     */
    private static void collectApplicable(Schema schema, JsonNode value, Set<Schema> found, Set<Schema> visited) {
        if (!visited.add(schema)) {
            return;
        }
        schema.children("allOf").forEach(part -> collectApplicable(part, value, found, visited));
        found.add(schema);
        Comparator<Schema> bestMatch = Comparator.comparing((Schema branch) -> branch.allows(value))
                .thenComparingLong(branch -> branch.shape().propertyNames().stream()
                        .filter(value::has)
                        .count());
        for (String choice : SchemaKeywords.CHOICES) {
            schema.children(choice).stream()
                    .filter(branch -> branch.shape().mayBe(Json.type(value)))
                    .max(bestMatch)
                    .ifPresent(branch -> collectApplicable(branch, value, found, visited));
        }
    }
}
