package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.schema.Comparison;
import dev.parley.analysis.internal.diff.schema.Difference;
import dev.parley.analysis.internal.diff.schema.Gap;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The violations that a value sent by a consumer has under the new schema but did not have under the old one. */
final class Refusals {
    private final List<Mismatch> mismatches;

    Refusals(Schema old, Schema now, JsonNode value, Wire wire) {
        // A redacted value may violate the same keyword in both schemas. Such a violation proves nothing.
        Set<List<Object>> known =
                old.check(value).stream().map(Refusals::identity).collect(Collectors.toSet());
        this.mismatches = now.check(value).stream()
                .filter(wire::shows)
                .filter(mismatch -> !known.contains(identity(mismatch)))
                .toList();
    }

    /**
     * If no single difference explains a violation, as with a whole {@code oneOf}, every difference that may break
     * counts as its cause.
     */
    boolean areOwedTo(Difference difference, Comparison comparison) {
        for (Mismatch mismatch : mismatches) {
            Set<Gap> there = new HashSet<>(comparison.gapsAt(mismatch.path(), false));
            there.removeIf(gap -> gap.weight() == Gap.Weight.REMARK);
            if (there.stream().anyMatch(gap -> gap.isAbout(mismatch.keyword()))) {
                there.removeIf(gap -> !gap.isAbout(mismatch.keyword()));
            }
            if (there.isEmpty() ? difference.gap().weight() == Gap.Weight.REFUSED : difference.isAmong(there)) {
                return true;
            }
        }
        return false;
    }

    private static List<Object> identity(Mismatch mismatch) {
        return List.of(mismatch.path(), mismatch.keyword(), mismatch.expected());
    }
}
