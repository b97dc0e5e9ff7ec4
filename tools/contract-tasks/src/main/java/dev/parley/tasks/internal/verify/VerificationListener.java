package dev.parley.tasks.internal.verify;

import dev.parley.provider.internal.report.VerificationReportEntry;

/** Receives the output of a verification while it runs. */
public interface VerificationListener {
    void onResult(VerificationReportEntry result);

    /** A remark that belongs with the results. */
    void onMessage(String text);

    /** How far the run is, or where its report is. */
    void onProgress(String text);
}
