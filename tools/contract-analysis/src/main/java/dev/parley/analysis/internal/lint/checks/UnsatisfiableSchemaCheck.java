package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;
import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.relativeLocation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.Reachability;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.NumberBound;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.schema.SchemaMismatchMessages;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Proves that no value can match a schema. It misses some contradictions, so finding none proves nothing. */
final class UnsatisfiableSchemaCheck {
    private static final int MAX_DEPTH = 64;

    /** A reason, with the innermost schema that it applies to. */
    record Contradiction(SpecNode origin, String reason) {}

    private final Map<List<Schema>, Optional<Contradiction>> cache = new HashMap<>();
    private int depth;

    Optional<Contradiction> find(Schema schema) {
        return find(List.of(schema));
    }

    /** Looks for proof that no single value matches all of these schemas. */
    private Optional<Contradiction> find(List<Schema> schemas) {
        if (cache.containsKey(schemas) || depth > MAX_DEPTH) {
            return cache.getOrDefault(schemas, Optional.empty());
        }
        // A cycle finds this empty entry, and so proves nothing.
        cache.put(schemas, Optional.empty());
        depth++;
        try {
            Optional<Contradiction> contradiction = compute(schemas);
            cache.put(schemas, contradiction);
            return contradiction;
        } finally {
            depth--;
        }
    }

    private Optional<Contradiction> compute(List<Schema> schemas) {
        AllOfSchemas parts = AllOfSchemas.of(schemas);
        if (parts.hasNullableComposition()) {
            return Optional.empty();
        }
        for (Schema part : schemas.size() > 1 ? schemas : schemas.get(0).children("allOf")) {
            Optional<Contradiction> own = find(part);
            if (own.isPresent()) {
                return own;
            }
        }
        SpecNode location = schemas.get(0).node();
        if (parts.list().stream().anyMatch(Schema::isFalse)) {
            return Optional.of(new Contradiction(location, "it is false"));
        }
        return parts.enumValues()
                .flatMap(values -> reasonAllAreInvalid(values, parts))
                .map(reason -> new Contradiction(location, reason))
                .or(() -> checkTypes(location, parts))
                .or(() -> checkOneOf(location, parts));
    }

    /** If the values are enumerated, each one can be validated. */
    private static Optional<String> reasonAllAreInvalid(List<JsonNode> values, AllOfSchemas parts) {
        SchemaMismatch first = null;
        try {
            for (JsonNode value : values) {
                Optional<SchemaMismatch> violation = parts.list().stream()
                        .flatMap(part -> part.validate(value).stream())
                        .filter(candidate -> !candidate.keyword().equals("format"))
                        .findFirst();
                if (violation.isEmpty()) {
                    return Optional.empty();
                }
                first = first == null ? violation.get() : first;
            }
        } catch (InputLimitException undecided) {
            return Optional.empty();
        }
        return Optional.of(
                first == null
                        ? "its \"enum\" is empty"
                        : "it expects " + first.expected() + ", and refuses each value that it lists, such as "
                                + Json.abbreviate(values.get(0)));
    }

    private Optional<Contradiction> checkTypes(SpecNode location, AllOfSchemas parts) {
        // No check here excludes null or a boolean.
        if (parts.allowsType("null") || parts.allowsType("boolean")) {
            return Optional.empty();
        }
        String declared = parts.values("type").stream()
                .map(SchemaMismatchMessages::describeTypes)
                .distinct()
                .collect(Collectors.joining(" and also "));
        Optional<Contradiction> contradiction = Optional.of(new Contradiction(location, "it must be " + declared));
        for (String type : SchemaKeywords.TYPES) {
            if (contradiction.isPresent() && parts.allowsType(type)) {
                contradiction = conflictingBounds(type, parts)
                        .map(reason -> new Contradiction(location, reason))
                        .or(() -> type.equals("object") ? checkRequiredProperties(location, parts) : Optional.empty());
            }
        }
        return contradiction;
    }

    private static Optional<String> conflictingBounds(String type, AllOfSchemas parts) {
        boolean isInteger = type.equals("integer");
        List<NumberBound> bounds = parts.bounds(isInteger ? "number" : type);
        for (NumberBound low : bounds) {
            for (NumberBound high : bounds) {
                if (low.isLower()
                        && !high.isLower()
                        && high.conflictsWith(isInteger ? low.roundTo(BigDecimal.ONE) : low)) {
                    return Optional.of(low + " and " + high + " allow no value");
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Contradiction> checkRequiredProperties(SpecNode location, AllOfSchemas parts) {
        return parts.required().stream()
                .flatMap(name -> checkProperty(name, location, parts).stream())
                .findFirst();
    }

    private Optional<Contradiction> checkProperty(String name, SpecNode location, AllOfSchemas parts) {
        String requirement = "it requires " + quoted(name);

        for (Schema part : parts.list()) {
            if (part.property(name).isEmpty()
                    && part.namedChildren("patternProperties").isEmpty()
                    && part.subschemas("additionalProperties").stream().anyMatch(Schema::isFalse)) {
                String where = relativeLocation(location, part.node().get("additionalProperties"));
                return Optional.of(new Contradiction(
                        location, requirement + ", which additionalProperties: false at " + where + " forbids"));
            }
        }
        List<Schema> applying = parts.declarationsOf(name);
        if (applying.isEmpty()) {
            return Optional.empty();
        }
        if (nestsForever(name, applying, parts)) {
            return Optional.of(new Contradiction(
                    location, requirement + ", which must contain this same object again, without end"));
        }
        // A contradiction in the property's own schema is reported at that schema.
        boolean isReportedAtProperty = applying.stream()
                .anyMatch(one ->
                        find(one).filter(own -> own.origin().value().isObject()).isPresent());
        return find(applying)
                .map(contradiction -> isReportedAtProperty
                        ? contradiction
                        : new Contradiction(location, requirement + ", but " + contradiction.reason()));
    }

    /** Whether following only required properties leads back to an object that requires {@code name}. */
    private static boolean nestsForever(String name, List<Schema> property, AllOfSchemas owner) {
        Function<Schema, Collection<Schema>> requiredProperties = schema -> {
            AllOfSchemas parts = partsIfOnlyObject(schema);
            return parts.required().stream()
                    .flatMap(next -> parts.declarationsOf(next).stream())
                    .toList();
        };
        return Reachability.anyMatch(property, requiredProperties, schema -> {
            AllOfSchemas parts = partsIfOnlyObject(schema);
            return parts.list().containsAll(owner.list()) && parts.required().contains(name);
        });
    }

    /** Returns no schemas if a value of another type could end the nesting. */
    private static AllOfSchemas partsIfOnlyObject(Schema schema) {
        AllOfSchemas parts = AllOfSchemas.of(List.of(schema));
        boolean isOnlyObject = !parts.hasNullableComposition()
                && parts.values("type").contains(Json.array().add("object"));
        return isOnlyObject ? parts : new AllOfSchemas(List.of());
    }

    private Optional<Contradiction> checkOneOf(SpecNode location, AllOfSchemas parts) {
        for (Schema part : parts.list()) {
            List<Schema> branches = part.children("oneOf");
            Stream<JsonNode> distinct =
                    branches.stream().map(branch -> branch.node().value()).distinct();
            if (branches.size() > 1 && !part.node().has("discriminator") && distinct.count() == 1) {
                return Optional.of(new Contradiction(
                        location, "the branches of its \"oneOf\" are all the same, so no value matches exactly one"));
            }
        }
        return Optional.empty();
    }
}
