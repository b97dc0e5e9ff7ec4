package dev.parley.cli.internal.verify;

import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.internal.project.ProjectContext;
import dev.parley.tasks.internal.verify.MergeReportsTask;
import dev.parley.tasks.internal.verify.VerifyResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley report}. */
@Command(
        name = "report",
        description = {
            "Merge the reports of shards and test runs, and check their coverage.",
            "It exits with 1 on a failure, on a fixture that no run replayed, or on too little coverage."
        },
        footer = "  parley report shard-1 shard-2 --report-dir reports --min-coverage 80")
public final class MergeReportsCommand extends AbstractCommand {
    @Parameters(arity = "1..*", paramLabel = "REPORT", description = "A report in JSON, or a folder that has some.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--allow-skipped", description = "Pass even if something was skipped in every run.")
    private boolean allowsSkipped;

    @Mixin
    private VerificationReportFlags reports = new VerificationReportFlags();

    @Override
    public Integer call() {
        ProjectContext project = reports.applyTo(project());
        VerificationConsoleReporter reporter = new VerificationConsoleReporter(console, isJson());
        VerifyResult result =
                MergeReportsTask.run(new MergeReportsTask.Request(paths, allowsSkipped, reporter), project);
        return reporter.printSummary(result, reports.showsCoverage());
    }
}
