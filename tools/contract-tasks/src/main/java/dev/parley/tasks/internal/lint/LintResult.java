package dev.parley.tasks.internal.lint;

import dev.parley.analysis.lint.Level;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.lint.LintFindings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The findings, and whether all are below the level that fails. */
public record LintResult(LintFindings findings, boolean passed) {
    private static final int MAX_ERRORS_PER_RULE = 20;
    private static final int MAX_OTHERS_PER_RULE = 3;

    /** Unless {@code all} is true, a rule with many findings shows only the first few and a count. */
    public String toText(boolean all) {
        StringJoiner out = new StringJoiner("\n");
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Integer> hidden = new LinkedHashMap<>();
        for (LintFindings.Entry finding : findings.all()) {
            int limit = finding.level() == Level.ERROR ? MAX_ERRORS_PER_RULE : MAX_OTHERS_PER_RULE;
            if (all || counts.merge(finding.code(), 1, Integer::sum) <= limit) {
                // Escape line breaks in names from the spec, so that they cannot look like another finding.
                out.add(Text.oneLine(finding.toString()));
            } else {
                hidden.merge(finding.code(), 1, Integer::sum);
            }
        }
        if (!hidden.isEmpty()) {
            out.add("\nNot shown (the option \"all\" shows them, and the option \"rule\" CODE=off turns a rule off):");
            hidden.forEach((code, count) -> out.add("%7d more %s".formatted(count, code)));
        }
        return out.add((findings.all().isEmpty() ? "" : "\n") + summary()).toString();
    }

    /** Such as "1 error, 0 warnings, 3 hints". */
    public String summary() {
        return Stream.of(Level.values())
                .map(level -> Text.count(findings.count(level), level.toString()))
                .collect(Collectors.joining(", "));
    }
}
