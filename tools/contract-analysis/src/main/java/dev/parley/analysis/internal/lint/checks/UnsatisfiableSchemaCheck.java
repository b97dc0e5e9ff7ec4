package dev.parley.analysis.internal.lint.checks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.lint.SpecLintFindingCollector;
import dev.parley.internal.LimitExceededException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Proves that no value can match a schema. It detects only some kinds of contradiction, so finding none does not prove
 * that the schema is satisfiable.
 */
final class UnsatisfiableSchemaCheck {
    private static final int MAX_DEPTH = 64;
    private static final List<String> TYPES =
            List.of("object", "array", "string", "integer", "number", "boolean", "null");

    /** A reason, with the innermost schema that it applies to. */
    record Contradiction(SpecNode origin, String reason) {}

    private final Map<List<Schema>, Optional<Contradiction>> cache = new HashMap<>();
    private int depth;

    Optional<Contradiction> find(Schema schema) {
        return find(List.of(schema));
    }

    /** Looks for proof that no single value matches all of these schemas. */
    private Optional<Contradiction> find(List<Schema> schemas) {
        Optional<Contradiction> contradiction = cache.get(schemas);
        if (contradiction != null || depth > MAX_DEPTH) {
            return contradiction == null ? Optional.empty() : contradiction;
        }
        // A cycle finds this empty entry, and so proves nothing.
        cache.put(schemas, Optional.empty());
        depth++;
        try {
            contradiction = compute(schemas);
        } finally {
            depth--;
        }
        cache.put(schemas, contradiction);
        return contradiction;
    }

    private Optional<Contradiction> compute(List<Schema> schemas) {
        List<Schema> parts = schemas.stream()
                .flatMap(schema -> schema.flattenAllOf().stream())
                .distinct()
                .toList();
        if (parts.stream().anyMatch(Schema::isNullableComposition)) {
            return Optional.empty();
        }
        for (Schema part : schemas.size() > 1 ? schemas : schemas.get(0).children("allOf")) {
            Optional<Contradiction> own = find(part);
            if (own.isPresent()) {
                return own;
            }
        }
        SpecNode location = schemas.get(0).node();
        if (parts.stream().anyMatch(Schema::isFalse)) {
            return Optional.of(new Contradiction(location, "it is false"));
        }
        Optional<Contradiction> contradiction = checkEnumValues(parts)
                .map(reason -> new Contradiction(location, reason))
                .or(() -> checkTypes(location, parts));
        return contradiction.or(() -> checkOneOf(location, parts));
    }

    /** If the values are enumerated, each one can be validated. */
    private static Optional<String> checkEnumValues(List<Schema> parts) {
        for (Schema part : parts) {
            JsonNode keywords = part.keywords();
            if (keywords.has("const") || keywords.has("enum")) {
                JsonNode values =
                        keywords.has("const") ? Json.array().add(keywords.path("const")) : keywords.path("enum");
                return values.isEmpty() ? Optional.of("its \"enum\" is empty") : reasonAllAreInvalid(values, parts);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> reasonAllAreInvalid(JsonNode values, List<Schema> parts) {
        SchemaMismatch first = null;
        try {
            for (JsonNode value : values) {
                Optional<SchemaMismatch> violation = parts.stream()
                        .flatMap(part -> part.validate(value).stream())
                        .filter(candidate -> !candidate.keyword().equals("format"))
                        .findFirst();
                if (violation.isEmpty()) {
                    return Optional.empty();
                }
                first = first == null ? violation.get() : first;
            }
        } catch (LimitExceededException undecided) {
            return Optional.empty();
        }
        return Optional.of("it expects " + requireNonNull(first).expected()
                + ", and refuses each value that it lists, such as " + Json.abbreviate(values.path(0)));
    }

    private Optional<Contradiction> checkTypes(SpecNode location, List<Schema> parts) {
        Set<String> types = new LinkedHashSet<>(TYPES);
        Set<String> declared = new LinkedHashSet<>();
        for (Schema part : parts) {
            List<String> own = new ArrayList<>();
            part.keywords().path("type").forEach(type -> own.add(type.asText()));
            if (!own.isEmpty()) {
                declared.add(own.stream().map(Json::withArticle).collect(Collectors.joining(" or ")));
                types.removeIf(type -> !own.contains(type) && !(type.equals("integer") && own.contains("number")));
            }
        }
        Optional<Contradiction> contradiction =
                Optional.of(new Contradiction(location, "it must be " + String.join(" and also ", declared)));
        // No check here excludes null or a boolean. If either is allowed, the other types need not be tried.
        for (String type : types.contains("null") || types.contains("boolean") ? List.of("null") : types) {
            contradiction = ConflictingBoundsCheck.findConflict(type, parts)
                    .map(reason -> new Contradiction(location, reason))
                    .or(() -> checkRequiredProperties(type, location, parts));
            if (contradiction.isEmpty()) {
                break;
            }
        }
        return contradiction;
    }

    private Optional<Contradiction> checkRequiredProperties(String type, SpecNode location, List<Schema> parts) {
        Set<String> required = new LinkedHashSet<>();
        parts.forEach(part -> part.keywords().path("required").forEach(name -> required.add(name.asText())));
        for (String name : type.equals("object") ? required : Set.<String>of()) {
            Optional<Contradiction> contradiction = checkProperty(name, location, parts);
            if (contradiction.isPresent()) {
                return contradiction;
            }
        }
        return Optional.empty();
    }

    private Optional<Contradiction> checkProperty(String name, SpecNode location, List<Schema> parts) {
        String requirement = "it requires " + SpecLintFindingCollector.quoted(name);
        List<Schema> applying = new ArrayList<>();
        for (Schema part : parts) {
            Schema property = part.namedChildren("properties").get(name);
            if (property != null) {
                applying.add(property);
            } else if (part.namedChildren("patternProperties").isEmpty()
                    && part.child("additionalProperties")
                            .filter(Schema::isFalse)
                            .isPresent()) {
                return Optional.of(new Contradiction(
                        location,
                        requirement + ", which additionalProperties: false at "
                                + SpecLintFindingCollector.relativeLocation(
                                        location, part.node().get("additionalProperties"))
                                + " forbids"));
            }
        }
        if (applying.isEmpty()) {
            return Optional.empty();
        }
        if (InfiniteNestingCheck.nestsForever(name, applying, parts)) {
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

    private Optional<Contradiction> checkOneOf(SpecNode location, List<Schema> parts) {
        for (Schema part : parts) {
            List<Schema> branches = part.children("oneOf");
            if (branches.size() > 1
                    && !part.node().has("discriminator")
                    && branches.stream()
                                    .map(branch -> branch.node().value())
                                    .distinct()
                                    .count()
                            == 1) {
                return Optional.of(new Contradiction(
                        location, "the branches of its \"oneOf\" are all the same, so no value matches exactly one"));
            }
        }
        return Optional.empty();
    }
}
