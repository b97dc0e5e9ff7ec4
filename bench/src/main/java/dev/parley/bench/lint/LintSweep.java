package dev.parley.bench.lint;

import dev.parley.analysis.lint.Finding;
import dev.parley.analysis.lint.Level;
import dev.parley.analysis.lint.LintReport;
import dev.parley.analysis.lint.Linter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lints every spec below a folder, and exits with 1 if one is refused, crashes lint or makes it hang. Arguments: the
 * folder, then optionally N to take only every Nth spec, then a file for the first findings of each rule in each spec.
 */
public final class LintSweep {
    private static final int HANG_SECONDS = 60;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int SAMPLES_PER_RULE = 2;

    private final Map<String, Integer> findingsByRule = new TreeMap<>();
    private final Map<String, Integer> specsByRule = new TreeMap<>();
    private final Map<Path, Long> millis = new HashMap<>();
    private final List<String> samples = new ArrayList<>();
    private int withErrors;
    private int failed;

    private LintSweep() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 0) {
            System.err.println("usage: LintSweep FOLDER [EVERY_NTH [SAMPLES_FILE]]");
            System.exit(2);
        }
        List<Path> specs;
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            specs = files.filter(file -> Files.isRegularFile(file)
                            && file.getFileName().toString().matches("[^_].*\\.(json|ya?ml)"))
                    .sorted()
                    .toList();
        }
        LintSweep sweep = new LintSweep();
        for (int i = 0; i < specs.size(); i += arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1) {
            sweep.lint(specs.get(i));
        }
        sweep.print();
        if (arguments.length > 2) {
            Files.write(Path.of(arguments[2]), sweep.samples);
        }
        System.exit(sweep.failed > 0 || specs.isEmpty() ? 1 : 0);
    }

    /** Measures the linting thread's CPU time, so that a busy machine is not mistaken for a hang. */
    private void lint(Path spec) throws InterruptedException {
        AtomicLong nanos = new AtomicLong();
        FutureTask<LintReport> task = new FutureTask<>(() -> {
            LintReport report = Linter.create().lint(spec);
            nanos.set(THREADS.getCurrentThreadCpuTime());
            return report;
        });
        Thread thread = new Thread(task, "lint");
        thread.start();
        while (thread.isAlive() && THREADS.getThreadCpuTime(thread.getId()) < TimeUnit.SECONDS.toNanos(HANG_SECONDS)) {
            thread.join(1000);
        }
        try {
            count(task.get(0, TimeUnit.SECONDS));
        } catch (ExecutionException | TimeoutException e) {
            failed++;
            System.out.println("FAILED " + spec + ": " + e);
        }
        millis.put(spec, nanos.get() / 1_000_000);
    }

    private void count(LintReport report) {
        withErrors += report.reaches(Level.ERROR) ? 1 : 0;
        report.findings().stream()
                .collect(Collectors.groupingBy(finding -> finding.level() + " " + finding.code()))
                .forEach((rule, found) -> {
                    findingsByRule.merge(rule, found.size(), Integer::sum);
                    specsByRule.merge(rule, 1, Integer::sum);
                    found.stream()
                            .limit(SAMPLES_PER_RULE)
                            .map(Finding::toString)
                            .forEach(samples::add);
                });
    }

    private void print() {
        findingsByRule.forEach(
                (rule, count) -> System.out.printf("%-34s %8d in %5d specs%n", rule, count, specsByRule.get(rule)));
        List<Map.Entry<Path, Long>> slowest = millis.entrySet().stream()
                .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
                .toList();
        slowest.stream().limit(5).forEach(spec -> System.out.printf("%8d ms %s%n", spec.getValue(), spec.getKey()));
        System.out.printf(
                "%d specs, %d refused, crashed or hung, %d with errors; %d s in all, median %d ms%n",
                millis.size(),
                failed,
                withErrors,
                millis.values().stream().mapToLong(Long::longValue).sum() / 1000,
                slowest.isEmpty() ? 0 : slowest.get(slowest.size() / 2).getValue());
    }
}
