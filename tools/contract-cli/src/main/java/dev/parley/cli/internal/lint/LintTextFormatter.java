package dev.parley.cli.internal.lint;

import dev.parley.analysis.lint.Level;
import dev.parley.cli.internal.common.GitHubActionsAnnotation;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.lint.LintFindings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Formats lint findings as human-readable text or as GitHub Actions annotations. */
final class LintTextFormatter {
    private static final int MAX_ERRORS_PER_RULE = 20;
    private static final int MAX_OTHERS_PER_RULE = 3;

    private LintTextFormatter() {}

    /** Unless {@code all} is true, a rule with many findings shows only the first few and a count. */
    static String format(LintFindings report, boolean all) {
        StringJoiner out = new StringJoiner("\n");
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Integer> hidden = new LinkedHashMap<>();
        for (LintFindings.Entry finding : report.all()) {
            int limit = finding.level() == Level.ERROR ? MAX_ERRORS_PER_RULE : MAX_OTHERS_PER_RULE;
            if (all || counts.merge(finding.code(), 1, Integer::sum) <= limit) {
                // Escape line breaks in names from the spec, so that they cannot look like another finding.
                out.add(finding.toString().replace("\n", "\\n"));
            } else {
                hidden.merge(finding.code(), 1, Integer::sum);
            }
        }
        if (!hidden.isEmpty()) {
            out.add("\nNot shown (--all shows them, --rule CODE=off turns a rule off):");
            hidden.forEach((code, count) -> out.add("%7d more %s".formatted(count, code)));
        }
        return out.add((report.all().isEmpty() ? "" : "\n") + summary(report)).toString();
    }

    static String formatAsAnnotations(LintFindings report) {
        StringJoiner out = new StringJoiner("\n");
        for (LintFindings.Entry finding : report.all()) {
            GitHubActionsAnnotation kind = switch (finding.level()) {
                case ERROR -> GitHubActionsAnnotation.ERROR;
                case WARNING -> GitHubActionsAnnotation.WARNING;
                case HINT -> GitHubActionsAnnotation.NOTICE;
            };
            out.add(kind.format(
                    LintSarifFormatter.portablePath(finding.file()),
                    finding.line(),
                    finding.code(),
                    finding.message()));
        }
        return out.add(summary(report)).toString();
    }

    private static String summary(LintFindings report) {
        return Stream.of(Level.values())
                .map(level -> Text.count(report.count(level), level.toString()))
                .collect(Collectors.joining(", "));
    }
}
