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

/** What a new schema refuses in a value that a consumer sends, and the old one did not. */
final class Refusals {
    private final List<Mismatch> mismatches;

    Refusals(Schema old, Schema now, JsonNode value, Wire wire) {
        // A redacted value may fail both schemas by the same keyword, and then says nothing.
        Set<List<Object>> known =
                old.check(value).stream().map(Refusals::identity).collect(Collectors.toSet());
        this.mismatches = now.check(value).stream()
                .filter(wire::shows)
                .filter(mismatch -> !known.contains(identity(mismatch)))
                .toList();
    }

    /** A refusal that no one difference explains, as one of a whole choice, is owed to all that may break. */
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
