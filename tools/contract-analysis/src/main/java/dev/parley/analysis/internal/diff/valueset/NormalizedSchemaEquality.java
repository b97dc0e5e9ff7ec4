package dev.parley.analysis.internal.diff.valueset;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks whether two schemas have the same keywords after {@code allOf} is flattened and order is ignored. This shows
 * that a refactoring is safe when its keywords interact too much for the prover. It uses partition refinement: all
 * schemas start in one class, and classes are split by the classes of their subschemas until nothing changes.
 */
public final class NormalizedSchemaEquality {
    private static final int MAX_SCHEMAS = 2_000;
    private static final Set<String> UNORDERED_KEYWORDS = Set.of("type", "enum", "required");

    private final Set<Schema> seen = new LinkedHashSet<>();
    private final List<Schema> schemas = new ArrayList<>();
    private Map<Schema, Integer> classes = Map.of();

    private NormalizedSchemaEquality() {}

    public static boolean areEqual(Schema one, Schema other) {
        NormalizedSchemaEquality forms = new NormalizedSchemaEquality();
        forms.classOf(one);
        forms.classOf(other);
        try {
            for (int before = 0, count = forms.refine();
                    count > 0 && forms.classOf(one) == forms.classOf(other);
                    before = count, count = forms.refine()) {
                if (count == before) {
                    return true;
                }
            }
            return false;
        } catch (InvalidSpecException flaw) {
            return false;
        }
    }

    /** Returns the number of classes, or 0 if there are too many schemas. The first round also finds the schemas. */
    private int refine() {
        Map<Set<Object>, Integer> byForm = new HashMap<>();
        Map<Schema, Integer> next = new HashMap<>();
        for (int i = 0; i < schemas.size() && schemas.size() <= MAX_SCHEMAS; i++) {
            Set<Object> form = new HashSet<>();
            schemas.get(i).flattenAllOf().forEach(part -> addKeywords(part, form));
            byForm.putIfAbsent(form, byForm.size());
            next.put(schemas.get(i), byForm.get(form));
        }
        classes = next;
        return schemas.size() > MAX_SCHEMAS ? 0 : byForm.size();
    }

    /** Keywords that affect each other are kept together as one entry. */
    private void addKeywords(Schema part, Set<Object> form) {
        for (Map.Entry<String, JsonNode> keyword : part.keywords().properties()) {
            JsonNode value = Json.canonical(keyword.getValue());
            String name = keyword.getKey();
            // The bounds of "contains" are added with it below.
            if (!SchemaKeywords.DOCUMENTATION.contains(name) && !name.endsWith("Contains")) {
                boolean isUnordered = UNORDERED_KEYWORDS.contains(name);
                form.add(List.of(name, isUnordered ? Json.values(value).collect(Collectors.toSet()) : value));
            }
        }
        if (part.isFalse()) {
            form.add(false);
        }
        if (part.isNullableComposition()
                || part.node().has("discriminator")
                || !StructuralSchemaEquality.malformedKeywords(part).isEmpty()) {
            // These schemas mean more than their keywords show, so each is equal only to itself.
            form.add(part);
        }
        addGroup(form, part, "properties", "patternProperties", "additionalProperties");
        addGroup(form, part, "prefixItems", "items");
        addGroup(form, part, "if", "then", "else");
        for (String keyword : List.of("dependentSchemas", "not", "propertyNames", "oneOf", "anyOf")) {
            addGroup(form, part, keyword);
        }
        for (Schema child : part.subschemas("contains")) {
            JsonNode keywords = part.keywords();
            form.add(List.of("contains", classOf(child), keywords.path("minContains"), keywords.path("maxContains")));
        }
        for (String keyword : List.of("unevaluatedItems", "unevaluatedProperties")) {
            part.child(keyword).ifPresent(child -> form.add(List.of(keyword, classOf(child), classOf(part))));
        }
    }

    private void addGroup(Set<Object> form, Schema part, String... keywords) {
        List<Collection<?>> group = Stream.of(keywords)
                .<Collection<?>>map(keyword -> classesOf(part, keyword))
                .toList();
        if (!group.stream().allMatch(Collection::isEmpty)) {
            form.add(List.of(keywords[0], group));
        }
    }

    private Collection<?> classesOf(Schema part, String keyword) {
        if (SchemaKeywords.is(SchemaKeywords.Role.SCHEMA_MAP, keyword)) {
            Map<String, Integer> byName = new HashMap<>();
            part.namedChildren(keyword).forEach((name, child) -> byName.put(name, classOf(child)));
            return byName.entrySet();
        }
        Stream<Integer> listed = part.subschemas(keyword).stream().map(this::classOf);
        return (SchemaKeywords.CHOICES.contains(keyword) ? listed.sorted() : listed).toList();
    }

    /** A boolean schema is a new object on every access, so it has a fixed class. */
    private int classOf(Schema schema) {
        if (schema.node().value().isBoolean()) {
            return schema.isFalse() ? -1 : -2;
        }
        if (seen.add(schema)) {
            schemas.add(schema);
        }
        return classes.getOrDefault(schema, 0);
    }
}
