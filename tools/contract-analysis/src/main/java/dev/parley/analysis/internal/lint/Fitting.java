package dev.parley.analysis.internal.lint;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Schemas;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Validates an example or default value against its schema. Each value gets one finding, at the line of its first
 * violation.
 */
final class Fitting {
    /** Each value that exceeds a validation limit costs seconds, so validation stops after this many. */
    private static final int LIMITS_MET_AT_MOST = 3;

    private final Schemas schemas;
    private final Notes notes;
    private final Set<String> reported = new HashSet<>();
    private int limitsMet;

    Fitting(Schemas schemas, Notes notes) {
        this.schemas = schemas;
        this.notes = notes;
    }

    /** The value passes if it is valid in at least one of the directions. */
    void check(LintRule rule, Node value, Node schema, List<Direction> directions) {
        if (!value.exists() || !schema.exists() || limitsMet >= LIMITS_MET_AT_MOST) {
            return;
        }
        try {
            List<Mismatch> fewest = List.of();
            for (Direction direction : directions) {
                List<Mismatch> faults = faults(schemas.at(schema, direction), value.value());
                if (faults.isEmpty()) {
                    return;
                }
                fewest = fewest.isEmpty() || faults.size() < fewest.size() ? faults : fewest;
            }
            report(rule, value, fewest);
        } catch (SpecFlaw reportedAtItsOwnPlace) {
            // The schema is broken, so the value cannot be validated.
        } catch (LimitExceeded e) {
            limitsMet++;
            notes.add(
                    LintRule.UNCHECKED,
                    value,
                    "This value is not checked"
                            + (limitsMet == LIMITS_MET_AT_MOST ? ", nor is any further example or default: " : ": ")
                            + e.getMessage() + ". Simplify its schema.");
        }
    }

    /** Also returns false if validation takes too long. */
    boolean admits(Shape shape, JsonNode value) {
        try {
            return limitsMet < LIMITS_MET_AT_MOST && shape.admits(value);
        } catch (LimitExceeded e) {
            return false;
        }
    }

    /**
     * One example often serves both requests and responses, so a read-only or write-only property in it is not a
     * violation.
     */
    private static List<Mismatch> faults(Schema schema, JsonNode value) {
        return schema.check(value).stream()
                .filter(fault -> !fault.keyword().equals(schema.direction().hidingKeyword()) && !isAbsentFile(fault))
                .toList();
    }

    /** An example cannot contain binary data. */
    private static boolean isAbsentFile(Mismatch fault) {
        return fault.keyword().equals("required")
                && fault.schema()
                        .shape()
                        .at(fault.path().get(fault.path().size() - 1))
                        .isBinary();
    }

    private void report(LintRule rule, Node value, List<Mismatch> faults) {
        if (!reported.add(value.document().uri() + "#" + value.pointer())) {
            return;
        }
        if (value.isReference()) {
            notes.add(
                    LintRule.MISPLACED_REFERENCE,
                    value.get("$ref"),
                    "A $ref in an example or default is plain data, and is not followed. Write the value here, or refer to it from \"examples\".");
            return;
        }
        // JSON Schema lets each tool decide whether to enforce a format.
        Optional<Mismatch> certain = faults.stream()
                .filter(fault -> !fault.keyword().equals("format"))
                .findFirst();
        Mismatch first = certain.orElse(faults.get(0));
        Node place = within(value, first.path());
        boolean isQuotedJson =
                first.keyword().equals("type") && first.value().asText().strip().matches("(?s)\\{.*\\}|\\[.*\\]");
        String noun = rule == LintRule.INVALID_DEFAULT ? "default" : "example";
        notes.add(
                certain.isPresent() ? rule : LintRule.INVALID_FORMAT,
                place,
                "This " + noun + " breaks its schema"
                        + (first.path().isEmpty() ? "" : " at " + JsonPath.of(JsonPath.ROOT, first.path()))
                        + ": expected " + first.expected() + " (" + Notes.seenFrom(place, first.source()) + "), "
                        + (first.value().isMissingNode() ? "but it is missing" : "got " + Json.brief(first.value()))
                        + (faults.size() > 1 ? "; and " + Text.count(faults.size() - 1L, "more violation") : "")
                        + (isQuotedJson
                                ? ". Write it as data rather than as a string."
                                : ". Correct the " + noun + " or the schema."));
    }

    private static Node within(Node value, List<Object> path) {
        Node node = value;
        for (Object step : path) {
            node = step instanceof Integer index && index < node.items().size()
                    ? node.items().get(index)
                    : node.get(step.toString());
        }
        return node;
    }
}
