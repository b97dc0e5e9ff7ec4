package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.relativeLocation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaCache;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Validates an example or default against its schema. Each gets one finding, at the line of its first violation. */
final class ExampleValueValidator {
    /** Each value that exceeds a validation limit costs seconds, so validation stops after this many. */
    private static final int MAX_LIMIT_ERRORS = 3;

    private final SchemaCache schemas;
    private final SpecLintFindings findings;
    private final Set<String> reported = new HashSet<>();
    private int limitErrors;

    ExampleValueValidator(SchemaCache schemas, SpecLintFindings findings) {
        this.schemas = schemas;
        this.findings = findings;
    }

    /** The value passes if it is valid in at least one of the directions. */
    void check(SpecLintRule rule, SpecNode value, SpecNode schema, List<MessageDirection> directions) {
        if (!value.exists() || !schema.exists() || limitErrors >= MAX_LIMIT_ERRORS) {
            return;
        }
        try {
            List<SchemaMismatch> fewest = List.of();
            for (MessageDirection direction : directions) {
                List<SchemaMismatch> violations = violations(schemas.at(schema, direction), value.value());
                if (violations.isEmpty()) {
                    return;
                }
                fewest = fewest.isEmpty() || violations.size() < fewest.size() ? violations : fewest;
            }
            report(rule, value, fewest);
        } catch (InvalidSpecException reportedElsewhere) {
            // The schema is broken, so the value cannot be validated.
        } catch (InputLimitException e) {
            limitErrors++;
            String others = limitErrors == MAX_LIMIT_ERRORS ? ", nor is any further example or default" : "";
            String message = "This value is not checked" + others + ": " + e.getMessage() + ". Simplify its schema.";
            findings.add(SpecLintRule.UNCHECKED, value, message);
        }
    }

    /** Also returns false if validation takes too long. */
    boolean isValid(SchemaShape shape, JsonNode value) {
        try {
            return limitErrors < MAX_LIMIT_ERRORS && shape.allows(value);
        } catch (InputLimitException e) {
            return false;
        }
    }

    /** One example often serves both requests and responses, so it may have read-only and write-only properties. */
    private static List<SchemaMismatch> violations(Schema schema, JsonNode value) {
        String hiding = schema.direction().hidingKeyword();
        return schema.validate(value).stream()
                .filter(violation -> !hiding.equals(violation.keyword()) && !isAbsentFile(violation))
                .toList();
    }

    /** An example cannot contain binary data. */
    private static boolean isAbsentFile(SchemaMismatch violation) {
        JsonPath path = violation.path();
        return violation.keyword().equals("required")
                && violation.schema().shape().at(path.last()).isBinary();
    }

    private void report(SpecLintRule rule, SpecNode value, List<SchemaMismatch> violations) {
        if (!reported.add(value.document().uri() + "#" + value.pointer())) {
            return;
        }
        if (value.isReference()) {
            String message =
                    "A $ref in an example or default is plain data, and is not followed. Write the value here, or refer to it from \"examples\".";
            findings.add(SpecLintRule.MISPLACED_REFERENCE, value.get("$ref"), message);
            return;
        }
        // JSON Schema lets each tool decide whether to enforce a format.
        Optional<SchemaMismatch> nonFormatViolation = violations.stream()
                .filter(violation -> !violation.keyword().equals("format"))
                .findFirst();
        SchemaMismatch first = nonFormatViolation.orElse(violations.get(0));
        SpecNode location = value.at(first.path());
        boolean isQuotedJson =
                first.keyword().equals("type") && first.value().asText().strip().matches("(?s)\\{.*\\}|\\[.*\\]");
        String noun = rule == SpecLintRule.INVALID_DEFAULT ? "default" : "example";
        String where = first.path().isRoot() ? "" : " at " + first.path();
        String actual = first.value().isMissingNode() ? "but it is missing" : "got " + Json.abbreviate(first.value());
        String more = violations.size() > 1 ? "; and " + Text.count(violations.size() - 1L, "more violation") : "";
        String advice =
                isQuotedJson ? "Write it as data rather than as a string." : "Correct the " + noun + " or the schema.";
        String message = "This " + noun + " breaks its schema" + where + ": expected " + first.expected() + " ("
                + relativeLocation(location, first.source()) + "), " + actual + more + ". " + advice;
        findings.add(nonFormatViolation.isPresent() ? rule : SpecLintRule.INVALID_FORMAT, location, message);
    }
}
