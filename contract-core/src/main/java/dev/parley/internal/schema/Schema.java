package dev.parley.internal.schema;

import static dev.parley.internal.schema.SchemaComposition.ignoresOwnKeywords;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.Lazy;
import dev.parley.internal.document.SpecNode;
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
 * A schema of any OpenAPI version, presented as JSON Schema 2020-12 for one {@link MessageDirection}. It is read
 * lazily, so any method that follows a reference may throw {@code InvalidSpecException}.
 *
 * <p>A {@code $ref} or {@code $dynamicRef} appears as a member of {@code allOf}. Boolean exclusive bounds,
 * {@code nullable}, tuple {@code items} and {@code dependencies} are converted to their 2020-12 form. Hidden properties
 * (see {@link #isHidden}) are never required.
 */
public final class Schema {

    private final SchemaCache schemas;
    private final SpecNode node;
    private final SchemaResolutionScope outerScope;
    private final Lazy<SchemaResolutionScope> innerScope;
    private final Lazy<ObjectNode> keywords;
    private final Lazy<Optional<Discriminator>> discriminator;
    private final Lazy<SchemaEvaluator> evaluator;
    private final Lazy<SchemaShape> shape;
    private final Map<String, List<Schema>> childLists = new ConcurrentHashMap<>(2);
    private final Map<String, Map<String, Schema>> childMaps = new ConcurrentHashMap<>(2);

    Schema(SchemaCache schemas, SpecNode node, SchemaResolutionScope outerScope) {
        this.schemas = schemas;
        this.node = node;
        this.outerScope = outerScope;
        this.innerScope = new Lazy<>(() -> outerScope.enter(node));
        this.keywords = new Lazy<>(this::readKeywords);
        this.discriminator = new Lazy<>(() -> Discriminator.of(this));
        this.evaluator = new Lazy<>(() -> new SchemaEvaluator(this));
        this.shape = new Lazy<>(() -> new SchemaShape(List.of(this)));
    }

    /** The schema's raw value and location in the spec. */
    public SpecNode node() {
        return node;
    }

    public MessageDirection direction() {
        return outerScope.direction();
    }

    /** Whether this is the schema {@code false}, which allows no value. */
    public boolean isFalse() {
        return node.value().isBoolean() && !node.value().booleanValue();
    }

    /** Whether this is the schema {@code true} or <code>{}</code>, which allow any value. */
    public boolean isTrue() {
        return node.value().booleanValue()
                || (node.value().isObject() && node.value().isEmpty());
    }

    /** Whether this has {@code nullable} next to a composition, and so allows null regardless of its subschemas. */
    public boolean isNullableComposition() {
        boolean isComposition = node.has("allOf") || node.has("oneOf") || node.has("anyOf");
        return isComposition && !ignoresOwnKeywords(node) && SchemaKeywordReader.isNullable(node);
    }

    /** Whether a property with this schema is {@code readOnly} in a request, or {@code writeOnly} in a response. */
    public boolean isHidden() {
        return SchemaComposition.hasFlag(node, direction().hidingKeyword());
    }

    /**
     * Returns the schema's own well-formed keywords that do not hold subschemas, such as {@code type} (always a list),
     * {@code minimum}, {@code required} and {@code example}. The tree is shared: do not change it.
     */
    public ObjectNode keywords() {
        return keywords.get();
    }

    /** Whether its own {@code type}, if it has one, allows this type. {@code number} includes {@code integer}. */
    public boolean allowsType(String type) {
        for (JsonNode own : keywords().path("type")) {
            if (own.asText().equals(type)
                    || (type.equals("integer") && own.asText().equals("number"))) {
                return true;
            }
        }
        return !keywords().has("type");
    }

    /** The names that its own {@code required} lists. */
    public List<String> required() {
        List<String> names = new ArrayList<>();
        keywords().path("required").forEach(name -> names.add(name.asText()));
        return names;
    }

    public int minContains() {
        return keywords().path("minContains").asInt(1);
    }

    public int maxContains() {
        return keywords().path("maxContains").asInt(Integer.MAX_VALUE);
    }

    /** The subschema of a keyword such as {@code items}, {@code additionalProperties}, {@code not} or {@code if}. */
    public Optional<Schema> child(String keyword) {
        boolean afterTuple = keyword.equals("items") && hasTupleItems();
        SpecNode child = ownKeyword(afterTuple ? "additionalItems" : keyword);
        return child.exists() ? Optional.of(subschema(child, keyword)) : Optional.empty();
    }

    /** The subschemas of {@code allOf} (references first), {@code oneOf}, {@code anyOf} or {@code prefixItems}. */
    public List<Schema> children(String keyword) {
        List<Schema> cached = childLists.get(keyword);
        if (cached == null) {
            List<Schema> read = new ArrayList<>();
            childNodes(keyword).forEach(child -> read.add(subschema(child, keyword)));
            cached = childLists.computeIfAbsent(keyword, key -> List.copyOf(read));
        }
        return cached;
    }

    /** The subschemas of {@code properties}, {@code patternProperties} or {@code dependentSchemas}, in order. */
    public Map<String, Schema> namedChildren(String keyword) {
        Map<String, Schema> cached = childMaps.get(keyword);
        if (cached == null) {
            Map<String, Schema> read = new LinkedHashMap<>();
            namedNodes(keyword).forEach(child -> read.put(child.key(), subschema(child, keyword)));
            cached = childMaps.computeIfAbsent(keyword, key -> Collections.unmodifiableMap(read));
        }
        return cached;
    }

    /** The subschemas of any keyword in {@link SchemaKeywords#APPLICATORS}. */
    public List<Schema> subschemas(String keyword) {
        if (SchemaKeywords.is(SchemaKeywords.Role.SCHEMA, keyword)) {
            return child(keyword).map(List::of).orElse(List.of());
        }
        boolean isList = SchemaKeywords.is(SchemaKeywords.Role.SCHEMA_LIST, keyword);
        return isList ? children(keyword) : List.copyOf(namedChildren(keyword).values());
    }

    public List<Schema> subschemas(List<String> names) {
        List<Schema> found = new ArrayList<>();
        names.forEach(keyword -> found.addAll(subschemas(keyword)));
        return found;
    }

    /** The subschema that {@code properties} declares for this name. */
    public Optional<Schema> property(String name) {
        return Optional.ofNullable(namedChildren("properties").get(name));
    }

    /** The subschemas of the {@code patternProperties} that match this name. */
    public List<Schema> patternProperties(String name) {
        List<Schema> found = new ArrayList<>();
        namedChildren("patternProperties").forEach((pattern, schema) -> {
            if (EcmaRegex.of(pattern).isFoundIn(name)) {
                found.add(schema);
            }
        });
        return found;
    }

    /** The subschema that {@code prefixItems} or {@code items} applies at this index. */
    public Optional<Schema> item(int index) {
        List<Schema> prefix = children("prefixItems");
        return index < prefix.size() ? Optional.of(prefix.get(index)) : child("items");
    }

    /** Returns this schema and, recursively, the members of its {@code allOf}. A value must satisfy each of them. */
    public List<Schema> flattenAllOf() {
        Set<Schema> found = new LinkedHashSet<>();
        addWithAllOf(found);
        return List.copyOf(found);
    }

    private void addWithAllOf(Set<Schema> found) {
        if (found.add(this)) {
            children("allOf").forEach(member -> member.addWithAllOf(found));
        }
    }

    /** The discriminator that selects a branch of this schema's own {@code oneOf} or {@code anyOf}. */
    public Optional<Discriminator> discriminator() {
        return discriminator.get();
    }

    /** The discriminator of one of the two keywords. If the schema has both, it belongs to {@code oneOf}. */
    public Optional<Discriminator> discriminator(String choice) {
        return choice.equals("oneOf") || !node.has("oneOf") ? discriminator() : Optional.empty();
    }

    /** Whether this has a discriminator but lists no branches, so that its subtypes extend it. */
    public boolean isBaseType() {
        return node.has("discriminator") && !node.has("oneOf") && !node.has("anyOf");
    }

    /** An approximate view of the possible types and properties, across all compositions. */
    public SchemaShape shape() {
        return shape.get();
    }

    /** Whether the value matches this schema. */
    public boolean allows(JsonNode value) {
        return evaluator().allows(value);
    }

    /** Returns every mismatch with the value. Throws {@code InputLimitException} if validation takes too long. */
    public List<SchemaMismatch> validate(JsonNode value) {
        return evaluator().validate(value);
    }

    /** Returns the schema at another node that applies to the same value as this one. */
    Schema inSameScope(SpecNode other) {
        return schemas.at(other, innerScope.get());
    }

    SchemaEvaluator evaluator() {
        return evaluator.get();
    }

    private ObjectNode readKeywords() {
        if (ignoresOwnKeywords(node)) {
            return Json.object();
        }
        boolean requires = node.has("required") || node.has("dependentRequired") || node.has("dependencies");
        return SchemaKeywordReader.of(node, requires ? innerScope.get().hiddenProperties() : Set.of());
    }

    private SpecNode ownKeyword(String keyword) {
        return ignoresOwnKeywords(node) ? node.withValue(MissingNode.getInstance()) : node.get(keyword);
    }

    private boolean hasTupleItems() {
        return ownKeyword("items").value().isArray();
    }

    private Schema subschema(SpecNode child, String keyword) {
        if (!child.value().isObject() && !child.value().isBoolean()) {
            SchemaKeywordReader.warnIgnored(child, "a schema");
        }
        SchemaResolutionScope scope = innerScope.get();
        return schemas.at(child, SchemaKeywords.IN_PLACE.contains(keyword) ? scope : scope.forMember());
    }

    private List<SpecNode> childNodes(String keyword) {
        List<SpecNode> nodes = new ArrayList<>();
        if (keyword.equals("allOf") && node.isReference()) {
            nodes.add(node.get("$ref").referenceTarget());
        }
        if (keyword.equals("allOf") && ownKeyword("$dynamicRef").value().isTextual()) {
            nodes.add(dynamicTarget(ownKeyword("$dynamicRef")));
        }
        SpecNode list = ownKeyword(keyword.equals("prefixItems") && hasTupleItems() ? "items" : keyword);
        if (list.exists() && !list.value().isArray()) {
            SchemaKeywordReader.warnIgnored(list, "a list of schemas");
        }
        if (!(SchemaKeywords.CHOICES.contains(keyword)
                && outerScope.resolvedBases().contains(node))) {
            nodes.addAll(list.items());
        }
        return nodes;
    }

    /** JSON Schema 2020-12 section 8.2.3.2: a reference is dynamic only if its target is a dynamic anchor. */
    private SpecNode dynamicTarget(SpecNode reference) {
        SpecNode target = reference.referenceTarget();
        String name = Text.after(reference.value().asText(), '#');
        boolean isDynamic = name.equals(target.text("$dynamicAnchor"));
        return isDynamic ? innerScope.get().dynamicAnchors().getOrDefault(name, target) : target;
    }

    private List<SpecNode> namedNodes(String keyword) {
        List<SpecNode> nodes = ownKeyword(keyword).members();
        if (keyword.equals("dependentSchemas")) {
            nodes.addAll(ownKeyword("dependencies").members());
            nodes.removeIf(dependency -> dependency.value().isArray());
        } else if (keyword.equals("patternProperties")) {
            nodes.removeIf(pattern -> !EcmaRegex.isValidOrWarn(pattern.key(), pattern));
        }
        return nodes;
    }

    @Override
    public String toString() {
        return node.location();
    }
}
