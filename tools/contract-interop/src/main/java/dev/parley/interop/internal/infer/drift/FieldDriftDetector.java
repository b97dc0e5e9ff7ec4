package dev.parley.interop.internal.infer.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.interop.internal.infer.drift.DriftCollector.Fix;
import dev.parley.interop.internal.infer.traffic.SensitiveDataDetector;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares a body with its schema to find the fields that only one of them has. Validation reports neither undocumented
 * nor unused fields.
 */
record FieldDriftDetector(
        MatchedOperationCall call,
        DriftCollector collector,
        StaleSpecElementTracker staleElements,
        SensitiveDataDetector sensitiveData) {
    void compare(List<Schema> roots, SchemaShape shape, JsonNode value, String path) {
        if (!value.isContainerNode() || shape.schemas().isEmpty()) {
            return;
        }
        Set<Schema> applicable = new LinkedHashSet<>();
        roots.forEach(root -> collectApplicableSchemas(root, value, applicable));
        if (value.isObject()) {
            compareObject(applicable, shape, value, path);
            return;
        }
        List<Schema> items = applicable.stream()
                .flatMap(schema -> schema.child("items").stream())
                .toList();
        for (int i = 0; i < value.size(); i++) {
            compare(items, shape.item(i), value.get(i), path + "[*]");
        }
    }

    private void compareObject(Set<Schema> applicable, SchemaShape shape, JsonNode value, String path) {
        Set<String> declaredNames = shape.propertyNames();
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            String name = member.getKey();
            if (declaredNames.contains(name) || shape.hasAdditionalProperties()) {
                List<Schema> inner = applicable.stream()
                        .flatMap(schema -> declaredNames.contains(name)
                                ? Stream.ofNullable(
                                        schema.namedChildren("properties").get(name))
                                : schema.child("additionalProperties").stream())
                        .toList();
                compare(
                        inner,
                        shape.property(name),
                        member.getValue(),
                        declaredNames.contains(name) ? JsonPath.member(path, name) : path + ".*");
            } else if (!sensitiveData.isDataKey(name)) {
                findOwnerSchema(applicable)
                        .ifPresent(owner -> reportUndocumented(owner, name, member.getValue(), path));
            }
        }
        // A required field that is absent is reported as missing, not as stale.
        Set<String> required = new AllOfSchemas(List.copyOf(applicable)).required();
        applicable.forEach(schema -> schema.namedChildren("properties").forEach((name, field) -> {
            if (value.has(name) || !field.isHidden()) {
                staleElements.track(
                        schema.node().get("properties").get(name),
                        value.has(name) || required.contains(name),
                        SpecDrift.Kind.STALE_FIELD,
                        call.endpoint(),
                        call.part() + " " + JsonPath.member(path, name));
            }
        }));
    }

    private void reportUndocumented(Schema owner, String name, JsonNode value, String path) {
        SpecDrift drift = call.drift(
                SpecDrift.Kind.UNDOCUMENTED_FIELD,
                JsonPath.member(path, name),
                Json.withArticle(Json.type(value)) + ", not in the spec",
                owner.node());
        Fix fix = (editor, samples, values) -> editor.addField(owner, name, values);
        collector.add(owner.node(), "field " + name, drift, call.sample(), value, fix);
    }

    /**
     * Returns the last schema that declares properties. That is the most specific one, rather than a shared base. If
     * there is none, any field is allowed.
     */
    private static Optional<Schema> findOwnerSchema(Set<Schema> applicable) {
        return applicable.stream()
                .filter(schema -> !schema.namedChildren("properties").isEmpty())
                .reduce((earlier, later) -> later);
    }

    /**
     * Collects the schemas that apply to a value, base schemas first. From a {@code oneOf} or {@code anyOf} it takes
     * the branch that matches, or else the one that declares the most of the value's fields.
     */
    private static void collectApplicableSchemas(Schema schema, JsonNode value, Set<Schema> found) {
        collectApplicableSchemas(schema, value, found, new HashSet<>());
    }

    private static void collectApplicableSchemas(
            Schema schema, JsonNode value, Set<Schema> found, Set<Schema> visited) {
        if (!visited.add(schema)) {
            return;
        }
        schema.children("allOf").forEach(part -> collectApplicableSchemas(part, value, found, visited));
        found.add(schema);
        Comparator<Schema> bestMatch = Comparator.comparing((Schema branch) -> branch.allows(value))
                .thenComparingLong(branch -> branch.shape().propertyNames().stream()
                        .filter(value::has)
                        .count());
        for (String choice : SchemaKeywords.CHOICES) {
            schema.children(choice).stream()
                    .filter(branch -> branch.shape().mayBe(Json.type(value)))
                    .max(bestMatch)
                    .ifPresent(branch -> collectApplicableSchemas(branch, value, found, visited));
        }
    }
}
