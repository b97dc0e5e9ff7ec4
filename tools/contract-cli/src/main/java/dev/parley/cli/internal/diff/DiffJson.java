package dev.parley.cli.internal.diff;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.diff.ChangeJson;

/** Formats a diff for {@code --json}. */
final class DiffJson {
    private DiffJson() {}

    static ObjectNode of(Verdict verdict) {
        return ChangeJson.of(verdict.changes(), verdict.bump(), verdict.acceptances());
    }
}
