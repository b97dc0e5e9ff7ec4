package dev.parley.tasks.internal.verify;

import dev.parley.provider.internal.report.VerificationReport;
import dev.parley.provider.internal.report.VerificationReportEntry;
import java.util.List;

/** The outcome of a verification, or of merged reports. A problem, such as too little coverage, fails it too. */
public record VerifyResult(VerificationReport report, List<String> problems, String summary) {
    public boolean passed() {
        return report.count(VerificationReportEntry.Verdict.FAILED) == 0 && problems.isEmpty();
    }
}
