package dev.parley.analysis.internal.lint;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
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
final class Contradictions {
    private static final int DEEPEST = 64;
    private static final List<String> TYPES =
            List.of("object", "array", "string", "integer", "number", "boolean", "null");

    /** A reason, with the innermost schema that it applies to. */
    record Proof(Node origin, String reason) {}

    private final Map<List<Schema>, Optional<Proof>> known = new HashMap<>();
    private int depth;

    Optional<Proof> of(Schema schema) {
        return of(List.of(schema));
    }

    /** Looks for proof that no single value matches all of these schemas. */
    private Optional<Proof> of(List<Schema> together) {
        Optional<Proof> proof = known.get(together);
        if (proof != null || depth > DEEPEST) {
            return proof == null ? Optional.empty() : proof;
        }
        // A cycle finds this empty entry, and so proves nothing.
        known.put(together, Optional.empty());
        depth++;
        try {
            proof = prove(together);
        } finally {
            depth--;
        }
        known.put(together, proof);
        return proof;
    }

    private Optional<Proof> prove(List<Schema> together) {
        List<Schema> parts = together.stream()
                .flatMap(schema -> schema.conjuncts().stream())
                .distinct()
                .toList();
        if (parts.stream().anyMatch(Schema::overridesNull)) {
            return Optional.empty();
        }
        for (Schema part : together.size() > 1 ? together : together.get(0).children("allOf")) {
            Optional<Proof> own = of(part);
            if (own.isPresent()) {
                return own;
            }
        }
        Node here = together.get(0).node();
        if (parts.stream().anyMatch(Schema::isFalse)) {
            return Optional.of(new Proof(here, "it is false"));
        }
        Optional<Proof> proof =
                byListedValues(parts).map(reason -> new Proof(here, reason)).or(() -> byType(here, parts));
        return proof.or(() -> byBranches(here, parts));
    }

    /** If the values are enumerated, each one can be validated. */
    private static Optional<String> byListedValues(List<Schema> parts) {
        for (Schema part : parts) {
            JsonNode keywords = part.keywords();
            if (keywords.has("const") || keywords.has("enum")) {
                JsonNode values =
                        keywords.has("const") ? Json.array().add(keywords.path("const")) : keywords.path("enum");
                return values.isEmpty() ? Optional.of("its \"enum\" is empty") : refusalOfAll(values, parts);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> refusalOfAll(JsonNode values, List<Schema> parts) {
        Mismatch first = null;
        try {
            for (JsonNode value : values) {
                Optional<Mismatch> refusal = parts.stream()
                        .flatMap(part -> part.check(value).stream())
                        .filter(fault -> !fault.keyword().equals("format"))
                        .findFirst();
                if (refusal.isEmpty()) {
                    return Optional.empty();
                }
                first = first == null ? refusal.get() : first;
            }
        } catch (LimitExceeded undecided) {
            return Optional.empty();
        }
        return Optional.of("it expects " + requireNonNull(first).expected()
                + ", and refuses each value that it lists, such as " + Json.brief(values.path(0)));
    }

    private Optional<Proof> byType(Node here, List<Schema> parts) {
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
        Optional<Proof> proof = Optional.of(new Proof(here, "it must be " + String.join(" and also ", declared)));
        // No check here excludes null or a boolean. If either is allowed, the other types need not be tried.
        for (String type : types.contains("null") || types.contains("boolean") ? List.of("null") : types) {
            proof = Bounds.clash(type, parts)
                    .map(reason -> new Proof(here, reason))
                    .or(() -> byMembers(type, here, parts));
            if (proof.isEmpty()) {
                break;
            }
        }
        return proof;
    }

    private Optional<Proof> byMembers(String type, Node here, List<Schema> parts) {
        Set<String> required = new LinkedHashSet<>();
        parts.forEach(part -> part.keywords().path("required").forEach(name -> required.add(name.asText())));
        for (String name : type.equals("object") ? required : Set.<String>of()) {
            Optional<Proof> proof = byProperty(name, here, parts);
            if (proof.isPresent()) {
                return proof;
            }
        }
        return Optional.empty();
    }

    private Optional<Proof> byProperty(String name, Node here, List<Schema> parts) {
        String demand = "it requires " + Notes.quoted(name);
        List<Schema> applying = new ArrayList<>();
        for (Schema part : parts) {
            Schema property = part.named("properties").get(name);
            if (property != null) {
                applying.add(property);
            } else if (part.named("patternProperties").isEmpty()
                    && part.child("additionalProperties")
                            .filter(Schema::isFalse)
                            .isPresent()) {
                return Optional.of(new Proof(
                        here,
                        demand + ", which additionalProperties: false at "
                                + Notes.seenFrom(here, part.node().get("additionalProperties")) + " forbids"));
            }
        }
        if (applying.isEmpty()) {
            return Optional.empty();
        }
        if (Endless.nests(name, applying, parts)) {
            return Optional.of(new Proof(here, demand + ", which must contain this same object again, without end"));
        }
        // A contradiction in the property's own schema is reported at that schema.
        boolean isToldThere = applying.stream()
                .anyMatch(one ->
                        of(one).filter(own -> own.origin().value().isObject()).isPresent());
        return of(applying).map(proof -> isToldThere ? proof : new Proof(here, demand + ", but " + proof.reason()));
    }

    private Optional<Proof> byBranches(Node here, List<Schema> parts) {
        for (Schema part : parts) {
            List<Schema> branches = part.children("oneOf");
            if (branches.size() > 1
                    && !part.node().has("discriminator")
                    && branches.stream()
                                    .map(branch -> branch.node().value())
                                    .distinct()
                                    .count()
                            == 1) {
                return Optional.of(new Proof(
                        here, "the branches of its \"oneOf\" are all the same, so no value matches exactly one"));
            }
        }
        return Optional.empty();
    }
}
