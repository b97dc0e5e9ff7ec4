package dev.parley.junit5.internal;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.mock.internal.Recording;
import dev.parley.mock.internal.probe.FieldTree;
import dev.parley.mock.internal.probe.Findings;
import dev.parley.mock.internal.probe.Probe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Probes the passing tests after the whole run has ended. Earlier, a rerun's {@code @AfterAll} would tear down what
 * later tests still use.
 */
final class Probing {
    private static final String JUPITER = "[engine:junit-jupiter]";
    private static final int USUAL_BUDGET = 300;

    private record Candidate(String id, String name, Recording recording, FieldTree fields) {}

    private final ExtensionContext root;
    private final int budget;
    private final Optional<Duration> timeout;
    private final List<Candidate> waiting = new ArrayList<>();

    Probing(ExtensionContext root, ProjectContext settings) {
        this.root = root;
        this.budget = positive(settings, Setting.PROBE_BUDGET).orElse(USUAL_BUDGET);
        this.timeout = positive(settings, Setting.PROBE_TIMEOUT).map(Duration::ofSeconds);
        try {
            Class.forName("org.junit.platform.launcher.core.LauncherFactory", false, Probing.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new ParleyException(
                    "The probe reruns tests with JUnit's launcher, which is not on the class path."
                            + " Add the test dependency org.junit.platform:junit-platform-launcher, or switch "
                            + Setting.PROBE + " off.",
                    e);
        }
    }

    /** Queues a test if its responses have fields. Inside a suite, the test's id begins with the suite's id. */
    synchronized boolean accepts(ExtensionContext test, Recording recording) {
        FieldTree fields = recording.fields();
        String id = test.getUniqueId();
        return !fields.isEmpty()
                && waiting.add(new Candidate(
                        id.substring(Math.max(0, id.lastIndexOf(JUPITER))), TestNames.of(test), recording, fields));
    }

    /** Passes each test's recording to {@code store}, even if the test could not be measured. */
    synchronized void run(Consumer<Recording> store) {
        List<Candidate> tests =
                waiting.stream().sorted(Comparator.comparing(Candidate::name)).toList();
        waiting.clear();
        ProbeReport report = new ProbeReport(System.err, tests.size());
        for (Candidate test : tests) {
            report.begin(test.name());
            measure(test, report).ifPresent(findings -> {
                test.recording().keep(findings);
                report.measured(findings);
            });
            store.accept(test.recording());
        }
        report.end();
    }

    private Optional<Findings> measure(Candidate test, ProbeReport report) {
        if (test.recording().hasRealTraffic()) {
            report.left(
                    "calls a real service, which the probe will not call again. Declare its fields with reads(...).");
            return Optional.empty();
        }
        Reruns reruns = new Reruns(new Relaunch(root), test.id(), timeout);
        try {
            return Optional.of(Probe.measure(test.fields(), budget, trial -> {
                report.rerun();
                return reruns.passes(trial);
            }));
        } catch (ParleyException e) {
            report.left(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static Optional<Integer> positive(ProjectContext settings, Setting key) {
        return settings.get(key).map(value -> {
            if (!value.matches("[1-9]\\d{0,8}")) {
                throw new ParleyException(
                        "The setting " + key + " is \"" + value + "\". Make it a whole number from 1 up.");
            }
            return Integer.valueOf(value);
        });
    }
}
