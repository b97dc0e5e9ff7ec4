package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The merged constraints on one value, once a branch of each choice is selected. It is filled first, and then read. */
final class MergedConstraints extends AllOfSchemas {
    /** In the order in which they are tried. */
    private static final List<String> ALL_TYPES = Text.words("string integer number boolean object array null");

    private static final List<String> STRUCTURAL_KEYWORDS =
            List.of("properties", "patternProperties", "additionalProperties", "items", "prefixItems");

    /** Schemas that the value must not match. */
    final List<Schema> excluded = new ArrayList<>();
    /** Branches that a discriminator did not select. If possible, the value should not match them either. */
    final List<Schema> unselectedBranches = new ArrayList<>();

    final Set<String> types = new LinkedHashSet<>(ALL_TYPES);
    final Set<String> required = new LinkedHashSet<>();
    final Set<String> absentProperties = new HashSet<>();
    /** For each discriminator property, the values that select the chosen branch. */
    final Map<String, List<JsonNode>> discriminatorValues = new HashMap<>();

    final Map<String, List<Schema>> excludedByProperty = new HashMap<>();
    final List<Schema> excludedByFirstItem = new ArrayList<>();

    /** Keywords that no schema has, but that the value must satisfy too. */
    private final List<JsonNode> extraKeywords = new ArrayList<>(0);

    private @Nullable List<JsonNode> allowedValues;

    MergedConstraints(List<Schema> schemas) {
        super(new ArrayList<>());
        schemas.forEach(this::add);
    }

    /** Adds a schema and, recursively, the members of its {@code allOf}. */
    void add(Schema schema) {
        for (Schema part : schema.flattenAllOf()) {
            if (!list().contains(part)) {
                list().add(part);
                types.removeIf(type -> part.isFalse() || !part.allowsType(type));
                required.addAll(part.required());
                if (part.keywords().has("enum")) {
                    allowOnly(part.keywords().get("enum"));
                }
                if (part.keywords().has("const")) {
                    allowOnly(List.of(part.keywords().get("const")));
                }
            }
        }
    }

    /** Adds a bound or a pattern. */
    void addKeyword(String keyword, JsonNode value) {
        extraKeywords.add(Json.object().set(keyword, value));
    }

    private void allowOnly(Iterable<JsonNode> values) {
        List<JsonNode> listed = new ArrayList<>();
        values.forEach(listed::add);
        if (allowedValues == null) {
            allowedValues = listed;
        } else {
            Set<JsonNode> canonical = listed.stream().map(Json::canonical).collect(Collectors.toSet());
            allowedValues.removeIf(value -> !canonical.contains(Json.canonical(value)));
        }
    }

    /** Returns the intersection of all {@code enum} and {@code const} values, or empty if there is no such keyword. */
    Optional<List<JsonNode>> allowedValues() {
        return Optional.ofNullable(allowedValues);
    }

    boolean allowsTypeOf(JsonNode value) {
        return types.contains(Json.type(value)) || (value.canConvertToExactIntegral() && types.contains("integer"));
    }

    boolean isContradictory() {
        return types.isEmpty() || (allowedValues != null && allowedValues.isEmpty());
    }

    /** Includes the values given to {@link #addKeyword}. */
    @Override
    public List<JsonNode> values(String keyword) {
        List<JsonNode> found = super.values(keyword);
        for (JsonNode extra : extraKeywords) {
            if (extra.has(keyword)) {
                found.add(extra.get(keyword));
            }
        }
        return found;
    }

    /** Returns the schemas that define properties or items. */
    List<Schema> structuralSchemas() {
        return withAny(STRUCTURAL_KEYWORDS);
    }

    /** Returns the name of the first schema that is a component, or else {@code fallback}. */
    String componentName(String fallback) {
        for (Schema part : list()) {
            if (DiscriminatorValues.isComponent(part)) {
                return part.node().key();
            }
        }
        return fallback;
    }

    BacktrackException backtrack(ValuePosition position, String reason) {
        return new BacktrackException(list(), position, reason);
    }
}
