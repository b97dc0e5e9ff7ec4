package dev.parley.junit5.internal.probe;

import dev.parley.internal.text.Text;
import dev.parley.mock.internal.probe.ProbeFindings;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** Prints the probe's progress, and at the end the optional or nullable fields that tests fail without. */
public final class ProbeProgressPrinter {
    private static final long PROGRESS_INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final PrintStream out;
    private final int testCount;
    private final Map<String, List<String>> testsByRisk = new TreeMap<>();
    private String test = "";
    private int startedCount;
    private int measured;
    private int reruns;
    private long lastPrintedAt = System.nanoTime();

    public ProbeProgressPrinter(PrintStream out, int testCount) {
        this.out = out;
        this.testCount = testCount;
    }

    public void testStarted(String name) {
        if (startedCount++ == 0) {
            print("parley: probing " + Text.count(testCount, "test"));
        }
        test = name;
        reruns = 0;
    }

    public void rerunStarted() {
        reruns++;
        if (System.nanoTime() - lastPrintedAt > PROGRESS_INTERVAL_NANOS) {
            printForTest("is at rerun " + reruns);
        }
    }

    public void testMeasured(ProbeFindings findings) {
        measured++;
        for (String risk : findings.risks()) {
            testsByRisk.computeIfAbsent(risk, same -> new ArrayList<>()).add(test);
        }
        printForTest(findings.toString());
    }

    public void testSkipped(String reason) {
        printForTest(reason + " It is left as it was.");
    }

    public void printSummary() {
        print("parley: the probe measured " + measured + " of " + Text.count(testCount, "test")
                + (testCount == 0 ? ": none passed with a response that has fields" : ""));
        if (!testsByRisk.isEmpty()) {
            print("parley: the spec lets the provider leave these out or send null, but tests then fail:");
        }
        testsByRisk.forEach((risk, names) -> print("  " + risk + "  (" + Text.listFirst(1, names) + ")"));
    }

    private void printForTest(String message) {
        print("parley: [" + startedCount + "/" + testCount + "] " + test + " " + message);
    }

    private void print(String line) {
        out.println(Text.printable(line));
        lastPrintedAt = System.nanoTime();
    }
}
