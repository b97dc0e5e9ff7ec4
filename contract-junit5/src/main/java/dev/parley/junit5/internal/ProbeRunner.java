package dev.parley.junit5.internal;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.junit5.internal.probe.ProbeProgressPrinter;
import dev.parley.junit5.internal.probe.TimeLimitedTestRerunner;
import dev.parley.mock.internal.TestRecording;
import dev.parley.mock.internal.probe.FieldUsageProbe;
import dev.parley.mock.internal.probe.ProbeFindings;
import dev.parley.mock.internal.probe.ResponseFieldTree;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Probes passing tests after the run, because a rerun's {@code @AfterAll} would tear down what later tests use. */
final class ProbeRunner {
    private static final String JUPITER = "[engine:junit-jupiter]";
    private static final int DEFAULT_BUDGET = 300;

    private record Candidate(String id, String name, TestRecording recording, ResponseFieldTree fields) {}

    private final ExtensionContext root;
    private final int budget;
    private final Optional<Duration> timeout;
    private final List<Candidate> pending = new ArrayList<>();

    ProbeRunner(ExtensionContext root, ProjectContext project) {
        this.root = root;
        this.budget = positiveSetting(project, Setting.PROBE_BUDGET).orElse(DEFAULT_BUDGET);
        this.timeout = positiveSetting(project, Setting.PROBE_TIMEOUT).map(Duration::ofSeconds);
        try {
            Class.forName(
                    "org.junit.platform.launcher.core.LauncherFactory", false, ProbeRunner.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new ParleyException(
                    "The probe reruns tests with JUnit's launcher, which is not on the class path."
                            + " Add the test dependency org.junit.platform:junit-platform-launcher, or switch "
                            + Setting.PROBE + " off.",
                    e);
        }
    }

    /** Queues a test if its responses have fields. Inside a suite, the test's id begins with the suite's id. */
    synchronized boolean offer(ExtensionContext test, TestRecording recording) {
        ResponseFieldTree fields = recording.fields();
        String id = test.getUniqueId().substring(Math.max(0, test.getUniqueId().lastIndexOf(JUPITER)));
        return !fields.isEmpty() && pending.add(new Candidate(id, StableTestNames.of(test), recording, fields));
    }

    /** Passes each test's recording to {@code store}, even if the test could not be measured. */
    synchronized void run(Consumer<TestRecording> store) {
        List<Candidate> tests =
                pending.stream().sorted(Comparator.comparing(Candidate::name)).toList();
        pending.clear();
        ProbeProgressPrinter report = new ProbeProgressPrinter(System.err, tests.size());
        for (Candidate test : tests) {
            report.testStarted(test.name());
            measure(test, report).ifPresent(findings -> {
                test.recording().saveProbeFindings(findings);
                report.testMeasured(findings);
            });
            store.accept(test.recording());
        }
        report.printSummary();
    }

    private Optional<ProbeFindings> measure(Candidate test, ProbeProgressPrinter report) {
        if (test.recording().hasRealTraffic()) {
            report.testSkipped(
                    "calls a real service, which the probe will not call again. Declare its fields with reads(...).");
            return Optional.empty();
        }
        TimeLimitedTestRerunner rerunner = new TimeLimitedTestRerunner(root, test.id(), timeout);
        try {
            return Optional.of(FieldUsageProbe.measure(test.fields(), budget, mutation -> {
                report.rerunStarted();
                return rerunner.passes(mutation);
            }));
        } catch (ParleyException e) {
            report.testSkipped(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static Optional<Integer> positiveSetting(ProjectContext project, Setting key) {
        return project.get(key).map(value -> {
            if (!value.matches("[1-9]\\d{0,8}")) {
                throw new ParleyException(
                        "The setting " + key + " is \"" + value + "\". Make it a whole number from 1 up.");
            }
            return Integer.valueOf(value);
        });
    }
}
