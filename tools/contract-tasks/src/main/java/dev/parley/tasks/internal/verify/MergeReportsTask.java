package dev.parley.tasks.internal.verify;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.report.JsonReportReader;
import dev.parley.provider.internal.report.VerificationReport;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Merges the reports of shards and test runs, and checks their coverage. */
public final class MergeReportsTask {
    /** Reports in JSON, or folders that have some. The listener receives the results that did not pass. */
    public record Request(List<Path> paths, boolean allowsSkipped, VerificationListener listener) {}

    private MergeReportsTask() {}

    public static VerifyResult run(Request request, ProjectContext project) {
        ReportSettings reports = ReportSettings.of(project);
        Stream<Path> paths = request.paths().stream().map(project.folder()::resolve);
        VerificationReport merged =
                merge(paths.flatMap(MergeReportsTask::filesAt).toList());
        merged.results().stream()
                .filter(result -> result.verdict() != Verdict.PASSED)
                .forEach(request.listener()::onResult);
        reports.save(merged, "", request.listener());
        List<String> problems = new ArrayList<>(reports.coverageProblems(merged));
        if (merged.count(Verdict.SKIPPED) > 0 && !request.allowsSkipped()) {
            problems.add(
                    0,
                    "Something was skipped in every run. Add the missing shard's report, or use the option \"allowSkipped\".");
        }
        return new VerifyResult(merged, problems, merged.summary() + "; coverage " + merged.coverage());
    }

    private static VerificationReport merge(List<Path> files) {
        VerificationReport merged = JsonReportReader.read(files.get(0));
        for (Path file : files.subList(1, files.size())) {
            VerificationReport next = JsonReportReader.read(file);
            if (!merged.canMergeWith(next)) {
                throw new ParleyException(
                        file + " is about another provider, version or spec than the reports before it."
                                + " Name only those of one build of one provider.");
            }
            merged = merged.merge(next);
        }
        return merged;
    }

    private static Stream<Path> filesAt(Path path) {
        String[] names = path.toFile().list((folder, name) -> name.startsWith("parley-") && name.endsWith(".json"));
        if (names != null && names.length == 0) {
            throw new ParleyException(
                    path + " has no parley-*.json. Name the folder that was given as the option \"reportDir\" or "
                            + Setting.REPORT_DIR + ".");
        }
        return names == null ? Stream.of(path) : Stream.of(names).sorted().map(path::resolve);
    }
}
