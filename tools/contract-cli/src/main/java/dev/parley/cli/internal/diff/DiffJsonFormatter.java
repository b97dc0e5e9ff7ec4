package dev.parley.cli.internal.diff;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.diff.SpecChangeJson;

/** Formats a diff for {@code --json}. */
final class DiffJsonFormatter {
    private DiffJsonFormatter() {}

    static ObjectNode format(DiffVerdict verdict) {
        return SpecChangeJson.of(verdict.changes(), verdict.bump(), verdict.acceptedChanges());
    }
}
