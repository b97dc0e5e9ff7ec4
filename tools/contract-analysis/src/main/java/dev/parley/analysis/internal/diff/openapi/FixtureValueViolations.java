package dev.parley.analysis.internal.diff.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.schema.CompatibilityGap;
import dev.parley.analysis.internal.diff.schema.SchemaComparison;
import dev.parley.analysis.internal.diff.schema.SchemaDifference;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The violations that a value sent by a consumer has under the new schema but did not have under the old one. */
record FixtureValueViolations(List<SchemaMismatch> mismatches) {
    static FixtureValueViolations of(Schema old, Schema updated, JsonNode value, WireFormat format) {
        // A redacted value may violate the same keyword in both schemas. Such a violation proves nothing.
        Set<List<Object>> known = old.validate(value).stream()
                .map(FixtureValueViolations::identity)
                .collect(Collectors.toSet());
        return new FixtureValueViolations(updated.validate(value).stream()
                .filter(mismatch -> format.isObservable(mismatch) && !known.contains(identity(mismatch)))
                .toList());
    }

    /**
     * If no single difference explains a violation, as with a whole {@code oneOf}, every difference that may break
     * counts as its cause.
     */
    boolean areCausedBy(SchemaDifference difference, SchemaComparison comparison) {
        for (SchemaMismatch mismatch : mismatches) {
            Set<CompatibilityGap> gapsAtPath = new HashSet<>(comparison.gapsAt(mismatch.path(), false));
            gapsAtPath.removeIf(gap -> gap.severity() == CompatibilityGap.Severity.REMARK);
            if (gapsAtPath.stream().anyMatch(gap -> gap.concernsKeyword(mismatch.keyword()))) {
                gapsAtPath.removeIf(gap -> !gap.concernsKeyword(mismatch.keyword()));
            }
            if (gapsAtPath.isEmpty() ? difference.gap().isRefused() : difference.isAmong(gapsAtPath)) {
                return true;
            }
        }
        return false;
    }

    private static List<Object> identity(SchemaMismatch mismatch) {
        return List.of(mismatch.path(), mismatch.keyword(), mismatch.expected());
    }
}
