package dev.parley.junit5.internal;

import dev.parley.internal.text.Text;
import dev.parley.mock.internal.probe.Findings;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Prints the probe's progress, and at the end the optional or nullable fields that tests fail without. */
final class ProbeReport {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final PrintStream out;
    private final int tests;
    private final Map<String, List<String>> testsByRisk = new TreeMap<>();
    private String test = "";
    private int begun;
    private int measured;
    private int reruns;
    private long spokeAt = System.nanoTime();

    ProbeReport(PrintStream out, int tests) {
        this.out = out;
        this.tests = tests;
    }

    void begin(String name) {
        if (begun++ == 0) {
            say("parley: probing " + Text.count(tests, "test"));
        }
        test = name;
        reruns = 0;
    }

    void rerun() {
        reruns++;
        if (System.nanoTime() - spokeAt > QUIET_NANOS) {
            sayOfTest("is at rerun " + reruns);
        }
    }

    void measured(Findings findings) {
        measured++;
        findings.risks()
                .forEach(risk -> testsByRisk
                        .computeIfAbsent(risk, same -> new ArrayList<>())
                        .add(test));
        sayOfTest(findings.toString());
    }

    void left(String reason) {
        sayOfTest(reason + " It is left as it was.");
    }

    void end() {
        say("parley: the probe measured " + measured + " of " + Text.count(tests, "test")
                + (tests == 0 ? ": none passed with a response that has fields" : ""));
        if (!testsByRisk.isEmpty()) {
            say("parley: the spec lets the provider leave these out or send null, but tests then fail:");
        }
        testsByRisk.forEach((risk, names) -> say("  " + risk + "  (" + names.get(0)
                + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "") + ")"));
    }

    private void sayOfTest(String news) {
        say("parley: [" + begun + "/" + tests + "] " + test + " " + news);
    }

    private void say(String line) {
        out.println(Text.printable(line));
        spokeAt = System.nanoTime();
    }
}
