package dev.parley.cli.internal.lint;

import dev.parley.analysis.lint.Level;
import dev.parley.cli.internal.GitHubAnnotation;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.lint.Findings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Formats lint findings as human-readable text or as GitHub Actions annotations. */
final class FindingText {
    private static final int ERRORS_SHOWN = 20;
    private static final int OTHERS_SHOWN = 3;

    private FindingText() {}

    /** Unless {@code all} is true, a rule with many findings shows only the first few and a count. */
    static String of(Findings report, boolean all) {
        StringJoiner out = new StringJoiner("\n");
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Integer> hidden = new LinkedHashMap<>();
        for (Findings.Entry finding : report.all()) {
            int most = finding.level() == Level.ERROR ? ERRORS_SHOWN : OTHERS_SHOWN;
            if (all || counts.merge(finding.code(), 1, Integer::sum) <= most) {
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

    static String annotations(Findings report) {
        StringJoiner out = new StringJoiner("\n");
        for (Findings.Entry finding : report.all()) {
            GitHubAnnotation kind = switch (finding.level()) {
                case ERROR -> GitHubAnnotation.ERROR;
                case WARNING -> GitHubAnnotation.WARNING;
                case HINT -> GitHubAnnotation.NOTICE;
            };
            out.add(kind.line(FindingJson.portable(finding.file()), finding.line(), finding.code(), finding.message()));
        }
        return out.add(summary(report)).toString();
    }

    private static String summary(Findings report) {
        return Stream.of(Level.values())
                .map(level -> Text.count(report.count(level), level.toString()))
                .collect(Collectors.joining(", "));
    }
}
