package dev.parley.cli.internal.verify;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.report.JsonReportReader;
import dev.parley.provider.internal.report.VerificationReport;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley report}. */
@Command(
        name = "report",
        description = "Merge the reports of shards and test runs, and check their coverage.",
        sortOptions = false,
        footer = {
            "%nExits with 1 on a failure, on a fixture that no run replayed, or on too little coverage.",
            "%nExample:",
            "  parley report shard-1 shard-2 --report-dir reports --min-coverage 80"
        })
public final class MergeReportsCommand implements Callable<Integer> {
    private final CommandConsole console;

    @Parameters(arity = "1..*", paramLabel = "REPORT", description = "A report in JSON, or a folder that has some.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--allow-skipped", description = "Pass even if something was skipped in every run.")
    private boolean allowsSkipped;

    @Mixin
    private VerificationReportFlags reports = new VerificationReportFlags();

    @Mixin
    private CommonCommandOptions options = new CommonCommandOptions();

    public MergeReportsCommand(CommandConsole console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ProjectContext project = options.project(console).with(reports.settings());
        VerificationConsoleReporter reporter = VerificationConsoleReporter.of(console, options.json(), project);
        VerificationReport merged =
                merge(paths.stream().flatMap(MergeReportsCommand::filesAt).toList());
        merged.results().stream()
                .filter(result -> result.verdict() != Verdict.PASSED)
                .forEach(reporter::printResult);
        reporter.saveReport(merged, "");
        boolean hasSkipped = merged.count(Verdict.SKIPPED) > 0 && !allowsSkipped;
        if (hasSkipped) {
            reporter.printMessage(
                    "Something was skipped in every run. Add the missing shard's report, or --allow-skipped.");
        }
        int status = reporter.printSummary(merged, reports.showsCoverage(), "; coverage " + merged.coverage());
        return hasSkipped ? ExitCode.CHECK_FAILED : status;
    }

    private static VerificationReport merge(List<Path> files) {
        VerificationReport merged = JsonReportReader.read(files.get(0));
        for (Path file : files.subList(1, files.size())) {
            VerificationReport next = JsonReportReader.read(file);
            if (!merged.canMergeWith(next)) {
                throw new ParleyException(
                        file
                                + " is about another provider, version or spec than the reports before it. Name only those of one build of one provider.");
            }
            merged = merged.merge(next);
        }
        return merged;
    }

    private static Stream<Path> filesAt(Path path) {
        String[] names = path.toFile().list((folder, name) -> name.startsWith("parley-") && name.endsWith(".json"));
        if (names != null && names.length == 0) {
            throw new ParleyException(path + " has no parley-*.json. Name the folder that was given as --report-dir or "
                    + Setting.REPORT_DIR + ".");
        }
        return names == null ? Stream.of(path) : Stream.of(names).sorted().map(path::resolve);
    }
}
