package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.Lazy;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A schema of any OpenAPI version, presented as JSON Schema 2020-12 for one {@link Direction}. It is read lazily, so
 * any method that follows a reference may throw {@link SpecFlaw}.
 *
 * <p>A {@code $ref} or {@code $dynamicRef} appears as a member of {@code allOf}. Boolean exclusive bounds,
 * {@code nullable}, tuple {@code items} and {@code dependencies} are converted to their 2020-12 form. Hidden properties
 * (see {@link #isHidden}) are never required.
 */
public final class Schema {
    public static final List<String> CHOICES = List.of("oneOf", "anyOf");
    private static final Set<String> SAME_VALUE = Set.of("allOf", "oneOf", "anyOf", "then", "else", "dependentSchemas");

    private final Schemas schemas;
    private final Node node;
    private final Scope outer;
    private final Lazy<Scope> inner;
    private final Lazy<ObjectNode> keywords;
    private final Lazy<Optional<Discriminator>> discriminator;
    private final Lazy<Evaluator> evaluator;
    private final Lazy<Shape> shape;
    private final Map<String, List<Schema>> lists = new ConcurrentHashMap<>(2);
    private final Map<String, Map<String, Schema>> maps = new ConcurrentHashMap<>(2);

    Schema(Schemas schemas, Node node, Scope outer) {
        this.schemas = schemas;
        this.node = node;
        this.outer = outer;
        this.inner = new Lazy<>(() -> outer.inside(node));
        this.keywords = new Lazy<>(this::readKeywords);
        this.discriminator = new Lazy<>(() -> Discriminator.of(this));
        this.evaluator = new Lazy<>(() -> new Evaluator(this));
        this.shape = new Lazy<>(() -> new Shape(List.of(this)));
    }

    /** The schema's raw value and location in the spec. */
    public Node node() {
        return node;
    }

    public Direction direction() {
        return outer.direction();
    }

    /** Whether this is the schema {@code false}, which allows no value. */
    public boolean isFalse() {
        return node.value().isBoolean() && !node.value().booleanValue();
    }

    /** Whether this has {@code nullable} next to a composition, and so allows null regardless of its subschemas. */
    public boolean overridesNull() {
        return (own("allOf").exists() || own("oneOf").exists() || own("anyOf").exists()) && Keywords.isNullable(node);
    }

    /**
     * Whether a property with this schema is not sent in this direction: {@code readOnly} in a request,
     * {@code writeOnly} in a response.
     */
    public boolean isHidden() {
        return Composition.isMarked(node, direction().hidingKeyword());
    }

    /**
     * Returns the schema's own well-formed keywords that do not hold subschemas, such as {@code type} (always a list),
     * {@code minimum}, {@code required} and {@code example}. The tree is shared: do not change it.
     */
    public ObjectNode keywords() {
        return keywords.get();
    }

    /** The subschema of a keyword such as {@code items}, {@code additionalProperties}, {@code not} or {@code if}. */
    public Optional<Schema> child(String keyword) {
        boolean afterTuple = keyword.equals("items") && own("items").value().isArray();
        Node child = own(afterTuple ? "additionalItems" : keyword);
        return child.exists() ? Optional.of(subschema(child, keyword)) : Optional.empty();
    }

    /** The subschemas of {@code allOf} (references first), {@code oneOf}, {@code anyOf} or {@code prefixItems}. */
    public List<Schema> children(String keyword) {
        List<Schema> known = lists.get(keyword);
        if (known == null) {
            List<Schema> read = new ArrayList<>();
            childNodes(keyword).forEach(child -> read.add(subschema(child, keyword)));
            known = lists.computeIfAbsent(keyword, same -> List.copyOf(read));
        }
        return known;
    }

    /** The subschemas of {@code properties}, {@code patternProperties} or {@code dependentSchemas}, in order. */
    public Map<String, Schema> named(String keyword) {
        Map<String, Schema> known = maps.get(keyword);
        if (known == null) {
            Map<String, Schema> read = new LinkedHashMap<>();
            namedNodes(keyword).forEach(child -> read.put(child.key(), subschema(child, keyword)));
            known = maps.computeIfAbsent(keyword, same -> Collections.unmodifiableMap(read));
        }
        return known;
    }

    /**
     * Returns this schema and, recursively, the members of its {@code allOf}. A value must satisfy the keywords of
     * each.
     */
    public List<Schema> conjuncts() {
        Set<Schema> found = new LinkedHashSet<>();
        addConjuncts(found);
        return List.copyOf(found);
    }

    /** The discriminator that selects a branch of this schema's own {@code oneOf} or {@code anyOf}. */
    public Optional<Discriminator> discriminator() {
        return discriminator.get();
    }

    /** An approximate view of the possible types and properties, across all compositions. */
    public Shape shape() {
        return shape.get();
    }

    /** Whether the value matches this schema. */
    public boolean admits(JsonNode value) {
        return evaluator().admits(value);
    }

    /**
     * Returns every mismatch between the value and this schema. Throws {@link LimitExceeded} if validation takes too
     * long.
     */
    public List<Mismatch> check(JsonNode value) {
        return evaluator().check(value);
    }

    /** Returns the schema at another node that applies to the same value as this one. */
    Schema beside(Node other) {
        return schemas.at(other, inner.get());
    }

    Evaluator evaluator() {
        return evaluator.get();
    }

    private void addConjuncts(Set<Schema> found) {
        if (found.add(this)) {
            children("allOf").forEach(member -> member.addConjuncts(found));
        }
    }

    private ObjectNode readKeywords() {
        if (Composition.ignoresOwnKeywords(node)) {
            return Json.object();
        }
        boolean requires = node.has("required") || node.has("dependentRequired") || node.has("dependencies");
        return Keywords.of(node, requires ? inner.get().hidden() : Set.of());
    }

    private Node own(String keyword) {
        return Composition.ignoresOwnKeywords(node) ? node.standIn(MissingNode.getInstance()) : node.get(keyword);
    }

    private Schema subschema(Node child, String keyword) {
        if (!child.value().isObject() && !child.value().isBoolean()) {
            Keywords.warnIgnored(child, "a schema");
        }
        return schemas.at(
                child, SAME_VALUE.contains(keyword) ? inner.get() : inner.get().below());
    }

    private List<Node> childNodes(String keyword) {
        List<Node> nodes = new ArrayList<>();
        if (keyword.equals("allOf") && node.isReference()) {
            nodes.add(node.get("$ref").target());
        }
        if (keyword.equals("allOf") && own("$dynamicRef").value().isTextual()) {
            nodes.add(dynamicTarget(own("$dynamicRef")));
        }
        Node list = own(keyword.equals("prefixItems") && own("items").value().isArray() ? "items" : keyword);
        if (list.exists() && !list.value().isArray()) {
            Keywords.warnIgnored(list, "a list of schemas");
        }
        if (!(CHOICES.contains(keyword) && outer.settled().contains(node))) {
            nodes.addAll(list.items());
        }
        return nodes;
    }

    /** JSON Schema 2020-12 section 8.2.3.2: a reference is dynamic only if its target is a dynamic anchor. */
    private Node dynamicTarget(Node reference) {
        Node target = reference.target();
        String name = Text.after(reference.value().asText(), '#');
        return name.equals(target.text("$dynamicAnchor"))
                ? inner.get().dynamicAnchors().getOrDefault(name, target)
                : target;
    }

    private List<Node> namedNodes(String keyword) {
        List<Node> nodes = own(keyword).members();
        if (keyword.equals("dependentSchemas")) {
            nodes.addAll(own("dependencies").members());
            nodes.removeIf(dependency -> dependency.value().isArray());
        } else if (keyword.equals("patternProperties")) {
            nodes.removeIf(pattern -> !EcmaRegex.isUsable(pattern.key(), pattern));
        }
        return nodes;
    }

    @Override
    public String toString() {
        return node.location();
    }
}
