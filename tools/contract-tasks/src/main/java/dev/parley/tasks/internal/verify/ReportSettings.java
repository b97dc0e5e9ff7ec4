package dev.parley.tasks.internal.verify;

import dev.parley.internal.project.ProjectContext;
import dev.parley.provider.internal.report.CoverageThreshold;
import dev.parley.provider.internal.report.ReportFolderWriter;
import dev.parley.provider.internal.report.VerificationReport;
import java.util.List;
import java.util.Optional;

/** The report folder and the coverage threshold. Read them before a run, so that a mistake in them stops it early. */
record ReportSettings(Optional<ReportFolderWriter> folder, Optional<CoverageThreshold> threshold) {
    static ReportSettings of(ProjectContext project) {
        return new ReportSettings(ReportFolderWriter.of(project), CoverageThreshold.of(project));
    }

    /** Writes the report files, if they were requested, with a suffix on their names. */
    void save(VerificationReport report, String suffix, VerificationListener listener) {
        folder.ifPresent(writer -> listener.onProgress("The report is in " + writer.write(report, threshold, suffix)));
    }

    List<String> coverageProblems(VerificationReport report) {
        return threshold.flatMap(minimum -> minimum.failureMessage(report)).stream()
                .toList();
    }
}
