package dev.parley.analysis.lint;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The lint findings for one spec. */
public final class LintReport {
    private final List<Finding> findings;

    LintReport(List<Finding> findings) {
        this.findings = findings.stream()
                .sorted(Comparator.comparing(Finding::level)
                        .thenComparing(Finding::file)
                        .thenComparingInt(Finding::line)
                        .thenComparing(Finding::code))
                .toList();
    }

    /** All findings, sorted by severity (most severe first), then by file and line. */
    public List<Finding> findings() {
        return findings;
    }

    /** The findings that have exactly this level. */
    public List<Finding> findings(Level level) {
        return findings.stream().filter(finding -> finding.level() == level).toList();
    }

    /** Whether any finding has this level or a more severe one. */
    public boolean reaches(Level level) {
        return !findings.isEmpty() && findings.get(0).level().compareTo(level) <= 0;
    }

    /** One line for each finding. */
    @Override
    public String toString() {
        return findings.stream().map(Finding::toString).collect(Collectors.joining("\n"));
    }
}
