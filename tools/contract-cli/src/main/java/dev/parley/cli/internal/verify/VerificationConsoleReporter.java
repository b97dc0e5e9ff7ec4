package dev.parley.cli.internal.verify;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.provider.internal.report.ConsoleReportFormatter;
import dev.parley.provider.internal.report.CoverageThreshold;
import dev.parley.provider.internal.report.JsonReportWriter;
import dev.parley.provider.internal.report.ReportFolderWriter;
import dev.parley.provider.internal.report.VerificationReport;
import dev.parley.provider.internal.report.VerificationReportEntry;
import java.util.Optional;

/** Prints verification results as they arrive, then the summary, and writes the report files. */
public record VerificationConsoleReporter(
        CommandConsole console,
        boolean isJson,
        Optional<ReportFolderWriter> folder,
        Optional<CoverageThreshold> threshold) {
    public static VerificationConsoleReporter of(CommandConsole console, boolean isJson, ProjectContext project) {
        return new VerificationConsoleReporter(
                console, isJson, ReportFolderWriter.of(project), CoverageThreshold.of(project));
    }

    /** With {@code --json}, only failures are printed. */
    public void printResult(VerificationReportEntry result) {
        if (!isJson || result.verdict() == VerificationReportEntry.Verdict.FAILED) {
            printMessage(ConsoleReportFormatter.format(result));
        }
    }

    public void printMessage(String text) {
        if (isJson) {
            console.printToStderr(text);
        } else {
            console.print(text);
        }
    }

    /** Writes the report files, if they were requested, with a suffix on their names. */
    public void saveReport(VerificationReport report, String suffix) {
        folder.ifPresent(found -> console.printToStderr("The report is in " + found.write(report, threshold, suffix)));
    }

    /** Prints the summary of a run, and returns its exit code. */
    public int printSummary(VerificationReport report, boolean showsCoverage, String afterSummary) {
        if (showsCoverage) {
            printMessage(ConsoleReportFormatter.format(report.coverage()));
        }
        Optional<String> shortfall = threshold.flatMap(minimum -> minimum.failureMessage(report));
        shortfall.ifPresent(this::printMessage);
        if (isJson) {
            console.print(JsonReportWriter.of(report));
        } else {
            console.print(report.summary() + afterSummary);
        }
        return report.count(VerificationReportEntry.Verdict.FAILED) == 0 && shortfall.isEmpty()
                ? ExitCode.SUCCESS
                : ExitCode.CHECK_FAILED;
    }
}
