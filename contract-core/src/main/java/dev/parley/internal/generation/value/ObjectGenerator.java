package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.Reachability;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.generation.data.SeededRandom;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.EcmaRegexTranslator;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generates an object: the given properties, then the required ones, then as many optional ones as are allowed. */
final class ObjectGenerator {
    private static final int EXTRA_NAME_ATTEMPTS = 8;

    private final BacktrackingValueSearch search;
    private final MergedConstraints constraints;
    private final ValuePosition position;
    private final JsonNode given;
    private final String ownerName;
    private final Set<String> declared;
    private final List<Schema> nameSchemas;
    private final int maxProperties;
    private final Map<String, JsonNode> members = new LinkedHashMap<>();

    ObjectGenerator(
            BacktrackingValueSearch search, MergedConstraints constraints, ValuePosition position, JsonNode given) {
        this.search = search;
        this.constraints = constraints;
        this.position = position;
        this.given = given;
        this.ownerName = constraints.componentName(position.name());
        this.declared = constraints.names("properties");
        this.nameSchemas = constraints.children("propertyNames");
        this.maxProperties = constraints.upperLimit("maxProperties");
    }

    JsonNode generate(int attempt) {
        for (String name : withDependents(constraints.required)) {
            if (given.isMissingNode() && !isAllowedName(name)) {
                throw constraints.backtrack(position, "it requires \"" + name + "\", which propertyNames forbids");
            }
            if (given.has(name) || !constraints.isHiddenProperty(name)) {
                members.put(name, generateProperty(name));
            }
        }
        int minProperties = constraints.lowerLimit("minProperties");
        int needed = Math.max(minProperties, members.size());
        if (given.isMissingNode() && needed > maxProperties) {
            String reason = "it needs " + needed + " properties, but maxProperties is " + maxProperties;
            throw constraints.backtrack(position, reason);
        }
        SeededRandom random = position.random();
        for (String name : (position.isMinimal() && attempt < 3) ? Set.<String>of() : declared) {
            if (attempt < 3 || attempt % 3 == 1 || (attempt % 3 == 2 && random.nextBoolean())) {
                tryAddOptional(name);
            }
        }
        boolean wantsEntry =
                given.isMissingNode() && (search.isText() || (!position.isMinimal() && declared.isEmpty() && isMap()));
        int preferredSize = (attempt > 2 && given.isMissingNode()) ? random.nextInt(3) : wantsEntry ? 1 : 0;
        fillTo(Math.max(minProperties, preferredSize), minProperties > 0 || declared.isEmpty());
        if (given.isMissingNode() && members.size() < minProperties) {
            throw constraints.backtrack(
                    position, "minProperties is " + minProperties + ", but it allows only " + members.size());
        }
        return inDeclaredOrder();
    }

    private boolean isMap() {
        return !constraints.names("patternProperties").isEmpty()
                || constraints.children("additionalProperties").stream()
                        .anyMatch(rest -> !rest.node().value().isEmpty());
    }

    private void fillTo(int size, boolean mayGenerateNames) {
        for (String name : declared) {
            if (members.size() < size) {
                tryAddOptional(name);
            }
        }
        long attempts = mayGenerateNames ? 2L * size + EXTRA_NAME_ATTEMPTS : 0;
        for (int i = 0; i < attempts && members.size() < Math.min(size, maxProperties); i++) {
            try {
                tryAddOptional(generateName(i));
            } catch (BacktrackException noSuchName) {
                // Another pattern may produce a name.
            }
        }
    }

    private String generateName(int index) {
        ValuePosition namePosition = position.property("key", ownerName).item(index);
        List<String> patterns = new ArrayList<>();
        for (Schema part : constraints.list()) {
            patterns.addAll(part.namedChildren("patternProperties").keySet());
        }
        if (!patterns.isEmpty() && (index % 2 == 0 || (nameSchemas.isEmpty() && index < EXTRA_NAME_ATTEMPTS / 2))) {
            MergedConstraints name = new MergedConstraints(List.of());
            name.addKeyword("pattern", TextNode.valueOf(patterns.get(index % patterns.size())));
            return new StringGenerator(name, namePosition).generate(index);
        }
        Set<JsonNode> usedNames =
                members.keySet().stream().<JsonNode>map(TextNode::valueOf).collect(Collectors.toSet());
        ValueRequirements unused =
                new ValueRequirements(nameSchemas, List.of(), MissingNode.getInstance(), List.of(), usedNames, true);
        return search.find(unused, namePosition).asText();
    }

    /** Adds an optional property and the properties that it requires, if all of them can be generated. */
    private void tryAddOptional(String name) {
        Set<String> names = withDependents(Set.of(name));
        names.removeAll(members.keySet());
        if (names.size() > maxProperties - members.size()) {
            return;
        }
        Map<String, JsonNode> added = new LinkedHashMap<>();
        try {
            for (String next : names) {
                boolean isForbidden = constraints.absentProperties.contains(next) || constraints.isHiddenProperty(next);
                if (isForbidden || !isAllowedName(next)) {
                    return;
                }
                JsonNode value = generateProperty(next);
                if (value.isTextual() && hasSlashedPattern(next)) {
                    return;
                }
                added.put(next, value);
            }
            members.putAll(added);
        } catch (BacktrackException | InvalidSpecException omitted) {
            // The object is valid without an optional property.
        }
    }

    private JsonNode generateProperty(String name) {
        List<JsonNode> hints =
                given.has(name) ? List.of() : constraints.discriminatorValues.getOrDefault(name, List.of());
        List<Schema> excluded = constraints.excludedByProperty.getOrDefault(name, List.of());
        List<Schema> schemas = MemberSchemaFinder.ofProperty(constraints, name);
        ValueRequirements wanted = new ValueRequirements(schemas, excluded, given.path(name), hints, Set.of(), false);
        return search.find(wanted, position.property(name, ownerName));
    }

    /** Parley ignores the slashes in {@code /^a$/}, but a client that reads them literally rejects every value. */
    private boolean hasSlashedPattern(String name) {
        return MemberSchemaFinder.ofProperty(constraints, name).stream()
                .map(schema -> schema.shape().keyword("pattern").asText())
                .anyMatch(EcmaRegexTranslator::isSlashed);
    }

    private boolean isAllowedName(String name) {
        return AllOfSchemas.allAllow(nameSchemas, TextNode.valueOf(name));
    }

    private Set<String> withDependents(Set<String> names) {
        List<JsonNode> rules = constraints.values("dependentRequired");
        return Reachability.all(names, name -> {
            Stream<JsonNode> dependents = rules.stream().flatMap(rule -> Json.values(rule.path(name)));
            return dependents.map(JsonNode::asText).toList();
        });
    }

    private JsonNode inDeclaredOrder() {
        ObjectNode object = Json.object();
        for (String name : declared) {
            if (members.containsKey(name)) {
                object.set(name, members.get(name));
            }
        }
        return object.setAll(members);
    }
}
