package dev.parley.interop.internal.infer.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.interop.internal.infer.traffic.Privacy;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares a body with its schema to find the fields that only one of them has. Validation reports neither undocumented
 * nor unused fields.
 */
record FieldSurvey(Sighting sighting, Tally tally, Unseen unseen, Privacy privacy) {
    void walk(List<Schema> roots, Shape shape, JsonNode value, String path) {
        if (!value.isContainerNode() || shape.schemas().isEmpty()) {
            return;
        }
        Set<Schema> applying = new LinkedHashSet<>();
        roots.forEach(root -> expand(root, value, applying));
        if (value.isObject()) {
            object(applying, shape, value, path);
            return;
        }
        List<Schema> items = applying.stream()
                .flatMap(schema -> schema.child("items").stream())
                .toList();
        for (int i = 0; i < value.size(); i++) {
            walk(items, shape.item(i), value.get(i), path + "[*]");
        }
    }

    private void object(Set<Schema> applying, Shape shape, JsonNode value, String path) {
        Set<String> named = shape.propertyNames();
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            String name = member.getKey();
            if (named.contains(name) || shape.hasUnnamedProperties()) {
                List<Schema> inner = applying.stream()
                        .flatMap(schema -> named.contains(name)
                                ? Stream.ofNullable(schema.named("properties").get(name))
                                : schema.child("additionalProperties").stream())
                        .toList();
                walk(
                        inner,
                        shape.property(name),
                        member.getValue(),
                        named.contains(name) ? JsonPath.member(path, name) : path + ".*");
            } else if (!privacy.isData(name)) {
                owner(applying).ifPresent(owner -> undocumented(owner, name, member.getValue(), path));
            }
        }
        // A required field that is absent is reported as missing, not as stale.
        Set<String> required = applying.stream()
                .flatMap(schema -> Json.values(schema.keywords().path("required")))
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
        applying.forEach(schema -> schema.named("properties").forEach((name, field) -> {
            if (value.has(name) || !field.isHidden()) {
                unseen.note(
                        schema.node().get("properties").get(name),
                        value.has(name) || required.contains(name),
                        Drift.Kind.STALE_FIELD,
                        sighting.endpoint(),
                        sighting.part() + " " + JsonPath.member(path, name));
            }
        }));
    }

    private void undocumented(Schema owner, String name, JsonNode value, String path) {
        tally.add(
                owner.node(),
                "field " + name,
                sighting,
                value,
                () -> sighting.drift(
                        Drift.Kind.UNDOCUMENTED_FIELD,
                        JsonPath.member(path, name),
                        Json.withArticle(Json.type(value)) + ", not in the spec",
                        owner.node()),
                (edits, samples, values) -> edits.addField(owner, name, values));
    }

    /**
     * Returns the last schema that declares properties. That is the most specific one, rather than a shared base. If
     * there is none, any field is allowed.
     */
    private static Optional<Schema> owner(Set<Schema> applying) {
        return applying.stream()
                .filter(schema -> !schema.named("properties").isEmpty())
                .reduce((earlier, later) -> later);
    }

    /**
     * Collects the schemas that apply to a value, base schemas first. From a {@code oneOf} or {@code anyOf} it takes
     * the branch that matches, or else the one that declares the most of the value's fields.
     */
    private static void expand(Schema schema, JsonNode value, Set<Schema> found) {
        expand(schema, value, found, new HashSet<>());
    }

    private static void expand(Schema schema, JsonNode value, Set<Schema> found, Set<Schema> entered) {
        if (!entered.add(schema)) {
            return;
        }
        schema.children("allOf").forEach(part -> expand(part, value, found, entered));
        found.add(schema);
        Comparator<Schema> fit = Comparator.comparing((Schema branch) -> branch.admits(value))
                .thenComparingLong(branch -> branch.shape().propertyNames().stream()
                        .filter(value::has)
                        .count());
        for (String choice : Schema.CHOICES) {
            schema.children(choice).stream()
                    .filter(branch -> branch.shape().mayBe(Json.type(value)))
                    .max(fit)
                    .ifPresent(branch -> expand(branch, value, found, entered));
        }
    }
}
