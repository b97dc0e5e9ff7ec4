package dev.parley.cli.internal.verify;

import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.project.ProjectContext;
import dev.parley.provider.internal.report.Report;
import dev.parley.provider.internal.report.ReportFolder;
import dev.parley.provider.internal.report.ReportJson;
import dev.parley.provider.internal.report.ReportText;
import dev.parley.provider.internal.report.Result;
import dev.parley.provider.internal.report.Threshold;
import java.util.Optional;

/** Prints verification results as they arrive, then the summary, and writes the report files. */
public record Reporter(
        Terminal terminal, boolean isJson, Optional<ReportFolder> folder, Optional<Threshold> threshold) {
    public static Reporter of(Terminal terminal, boolean isJson, ProjectContext settings) {
        return new Reporter(terminal, isJson, ReportFolder.of(settings), Threshold.of(settings));
    }

    /** With {@code --json}, only failures are printed. */
    public void show(Result result) {
        if (!isJson || result.verdict() == Result.Verdict.FAILED) {
            say(ReportText.of(result));
        }
    }

    public void say(String text) {
        if (isJson) {
            terminal.tell(text);
        } else {
            terminal.print(text);
        }
    }

    /** Writes the report files, if they were requested, with a suffix on their names. */
    public void save(Report report, String suffix) {
        folder.ifPresent(found -> terminal.tell("The report is in " + found.write(report, threshold, suffix)));
    }

    /** Prints the summary of a run, and returns its exit code. */
    public int conclude(Report report, boolean showsCoverage, String afterSummary) {
        if (showsCoverage) {
            say(ReportText.of(report.coverage()));
        }
        Optional<String> shortfall = threshold.flatMap(least -> least.shortfall(report));
        shortfall.ifPresent(this::say);
        if (isJson) {
            terminal.print(ReportJson.of(report));
        } else {
            terminal.print(report.summary() + afterSummary);
        }
        return report.count(Result.Verdict.FAILED) == 0 && shortfall.isEmpty() ? Exit.FINE : Exit.FINDING;
    }
}
