package dev.parley.cli.internal.verify;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.provider.internal.report.ConsoleReportFormatter;
import dev.parley.provider.internal.report.JsonReportWriter;
import dev.parley.provider.internal.report.VerificationReportEntry;
import dev.parley.tasks.internal.verify.VerificationListener;
import dev.parley.tasks.internal.verify.VerifyResult;

/** Prints verification results as they arrive, then the summary. */
record VerificationConsoleReporter(CommandConsole console, boolean isJson) implements VerificationListener {
    /** With {@code --json}, only failures are printed. */
    @Override
    public void onResult(VerificationReportEntry result) {
        if (!isJson || result.verdict() == VerificationReportEntry.Verdict.FAILED) {
            onMessage(ConsoleReportFormatter.format(result));
        }
    }

    @Override
    public void onMessage(String text) {
        if (isJson) {
            console.printToStderr(text);
        } else {
            console.printReport(text);
        }
    }

    @Override
    public void onProgress(String text) {
        console.printToStderr(text);
    }

    /** Returns the exit status. */
    int printSummary(VerifyResult result, boolean showsCoverage) {
        if (showsCoverage) {
            onMessage(ConsoleReportFormatter.format(result.report().coverage()));
        }
        result.problems().forEach(this::onMessage);
        if (isJson) {
            console.print(JsonReportWriter.of(result.report()));
        } else {
            console.printReport(result.summary());
        }
        return ExitCode.of(result.passed());
    }
}
