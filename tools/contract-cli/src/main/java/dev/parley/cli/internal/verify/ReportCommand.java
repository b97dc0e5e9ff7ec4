package dev.parley.cli.internal.verify;

import dev.parley.ParleyException;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.report.Report;
import dev.parley.provider.internal.report.ReportReader;
import dev.parley.provider.internal.report.Result.Verdict;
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
public final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "REPORT", description = "A report in JSON, or a folder that has some.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--allow-skipped", description = "Pass even if something was skipped in every run.")
    private boolean allowsSkipped;

    @Mixin
    private ReportFlags reports = new ReportFlags();

    @Mixin
    private CommonOptions options = new CommonOptions();

    public ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ProjectContext settings = options.settings().with(reports.settings());
        Reporter reporter = Reporter.of(terminal, options.json(), settings);
        Report sum = sum(paths.stream().flatMap(ReportCommand::filesAt).toList());
        sum.results().stream()
                .filter(result -> result.verdict() != Verdict.PASSED)
                .forEach(reporter::show);
        reporter.save(sum, "");
        boolean hasGap = sum.count(Verdict.SKIPPED) > 0 && !allowsSkipped;
        if (hasGap) {
            reporter.say("Something was skipped in every run. Add the missing shard's report, or --allow-skipped.");
        }
        int status = reporter.conclude(sum, reports.showsCoverage(), "; coverage " + sum.coverage());
        return hasGap ? Exit.FINDING : status;
    }

    private static Report sum(List<Path> files) {
        Report sum = ReportReader.read(files.get(0));
        for (Path file : files.subList(1, files.size())) {
            Report next = ReportReader.read(file);
            if (!sum.goesWith(next)) {
                throw new ParleyException(
                        file
                                + " is about another provider, version or spec than the reports before it. Name only those of one build of one provider.");
            }
            sum = sum.plus(next);
        }
        return sum;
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
