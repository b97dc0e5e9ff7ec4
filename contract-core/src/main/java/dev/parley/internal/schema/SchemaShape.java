package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.Lazy;
import dev.parley.internal.json.JsonPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The possible types, properties and items at one location in a value, across all branches of all compositions. It is
 * an approximation, for decisions such as how to parse a query value or whether a field is a password. It never decides
 * validity.
 */
public final class SchemaShape {
    private final List<Schema> roots;
    private final Set<Schema> all = new LinkedHashSet<>();
    private final Set<String> types = new LinkedHashSet<>();
    private final Map<String, SchemaShape> declaredProperties = new ConcurrentHashMap<>(2);
    private final Lazy<SchemaShape> items = new Lazy<>(() -> itemShape(Integer.MAX_VALUE));

    SchemaShape(List<Schema> roots) {
        this.roots = roots;
        roots.forEach(this::add);
    }

    private void add(Schema schema) {
        if (all.add(schema)) {
            addTypes(schema);
            schema.subschemas(SchemaKeywords.IN_PLACE).forEach(this::add);
        }
    }

    private void addTypes(Schema schema) {
        if (schema.keywords().has("type")) {
            schema.keywords().get("type").forEach(type -> types.add(type.asText()));
        } else if (schema.node().has("properties") || schema.node().has("additionalProperties")) {
            types.add("object");
        } else if (schema.node().has("items") || schema.node().has("prefixItems")) {
            types.add("array");
        }
    }

    /** Every schema that may apply here. Empty if the spec does not describe this location. */
    public Set<Schema> schemas() {
        return Collections.unmodifiableSet(all);
    }

    /** The types that are declared or implied. Empty if none is. */
    public Set<String> types() {
        return Collections.unmodifiableSet(types);
    }

    public boolean mayBe(String type) {
        return types.contains(type);
    }

    /** Whether at least one of the schemas declared for this location allows the value. */
    public boolean allows(JsonNode value) {
        for (Schema root : roots) {
            if (root.allows(value)) {
                return true;
            }
        }
        return roots.isEmpty();
    }

    /** Returns the first value of a keyword such as {@code format} or {@code xml}, or else a missing node. */
    public JsonNode keyword(String name) {
        for (Schema schema : all) {
            if (schema.keywords().has(name)) {
                return schema.keywords().get(name);
            }
        }
        return MissingNode.getInstance();
    }

    public boolean hasFormat(String format) {
        return all.stream()
                .anyMatch(schema -> schema.keywords().path("format").asText().equals(format));
    }

    /** Whether this is bytes rather than text. */
    public boolean isBinary() {
        boolean hasMediaType = !keyword("contentMediaType").isMissingNode();
        return hasFormat("binary")
                || (hasMediaType && keyword("contentEncoding").isMissingNode());
    }

    /** The values of every {@code enum} and {@code const}. */
    public List<JsonNode> allowedValues() {
        List<JsonNode> values = new ArrayList<>();
        for (Schema schema : all) {
            schema.keywords().path("enum").forEach(values::add);
            if (schema.keywords().has("const")) {
                values.add(schema.keywords().get("const"));
            }
        }
        return values;
    }

    public Set<String> propertyNames() {
        Set<String> names = new LinkedHashSet<>();
        all.forEach(schema -> names.addAll(schema.namedChildren("properties").keySet()));
        return names;
    }

    /** Whether the spec describes properties that it does not name, as for a map. */
    public boolean hasAdditionalProperties() {
        return all.stream()
                .anyMatch(schema -> !schema.namedChildren("patternProperties").isEmpty()
                        || unlessFalse(schema, "additionalProperties").isPresent());
    }

    private static Optional<Schema> unlessFalse(Schema schema, String keyword) {
        return schema.child(keyword).filter(child -> !child.isFalse());
    }

    /** Whether any of the schemas lists this property in {@code required}. */
    public boolean requires(String name) {
        return all.stream().anyMatch(schema -> schema.required().contains(name));
    }

    /** Whether the spec mentions this property, or expects properties that it does not name. */
    public boolean isKnownProperty(String name) {
        Set<String> known = propertyNames();
        return known.isEmpty()
                || known.contains(name)
                || hasAdditionalProperties()
                || requires(name)
                || all.stream().anyMatch(SchemaShape::expectsOtherProperties);
    }

    /** The subtypes of a base type add their own properties. */
    private static boolean expectsOtherProperties(Schema schema) {
        return schema.isBaseType()
                || schema.node().has("propertyNames")
                || unlessFalse(schema, "unevaluatedProperties").isPresent();
    }

    public SchemaShape property(String name) {
        SchemaShape known = declaredProperties.get(name);
        if (known != null) {
            return known;
        }
        List<Schema> declared = new ArrayList<>();
        List<Schema> others = new ArrayList<>();
        for (Schema schema : all) {
            schema.property(name).ifPresent(declared::add);
            others.addAll(schema.patternProperties(name));
            unlessFalse(schema, "additionalProperties").ifPresent(others::add);
        }
        if (declared.isEmpty()) {
            return new SchemaShape(others);
        }
        SchemaShape shape = new SchemaShape(declared);
        declaredProperties.put(name, shape);
        return shape;
    }

    public SchemaShape item(int index) {
        for (Schema schema : all) {
            if (index < schema.children("prefixItems").size()) {
                return itemShape(index);
            }
        }
        return items.get();
    }

    /** Returns the shape of a member. The step is an {@code Integer} index or a {@code String} key. */
    public SchemaShape at(Object step) {
        return step instanceof Integer index ? item(index) : property(step.toString());
    }

    public SchemaShape atPath(JsonPath path) {
        SchemaShape shape = this;
        for (Object step : path.steps()) {
            shape = shape.at(step);
        }
        return shape;
    }

    private SchemaShape itemShape(int index) {
        return new SchemaShape(
                all.stream().flatMap(schema -> schema.item(index).stream()).toList());
    }
}
