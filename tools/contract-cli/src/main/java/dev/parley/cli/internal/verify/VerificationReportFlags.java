package dev.parley.cli.internal.verify;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import picocli.CommandLine.Option;

/** The flags that select the reports and the coverage threshold of a verification. */
final class VerificationReportFlags {
    @Option(names = "--report-dir", paramLabel = "FOLDER", description = "Write HTML, JSON and JUnit XML reports here.")
    private String folder = "";

    @Option(names = "--coverage", description = "Show what reached each operation and status.")
    private boolean showsCoverage;

    @Option(
            names = "--min-coverage",
            paramLabel = "PERCENT",
            description = "Fail unless this share of the spec's responses is reached.")
    private String minCoverage = "";

    ProjectContext applyTo(ProjectContext project) {
        return project.with(Setting.REPORT_DIR, folder).with(Setting.MIN_COVERAGE, minCoverage);
    }

    boolean showsCoverage() {
        return showsCoverage;
    }
}
