package dev.parley.bench.sweep;

import dev.parley.internal.text.Text;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Counts successes and failures, by kind (spec, request or response) and cause. */
final class SweepCounts {
    static final String CRASH = "crash";
    static final String HANG = "hang";

    private final Map<String, Integer> tried = new TreeMap<>();
    private final Map<String, Integer> passed = new TreeMap<>();
    private final Map<String, Integer> causes = new TreeMap<>();
    private boolean hasCrashOrHang;

    synchronized void pass(String kind) {
        tried.merge(kind, 1, Integer::sum);
        passed.merge(kind, 1, Integer::sum);
    }

    synchronized void fail(String kind, String cause, String detail) {
        tried.merge(kind, 1, Integer::sum);
        causes.merge(kind + ", " + cause, 1, Integer::sum);
        hasCrashOrHang |= cause.equals(CRASH) || cause.equals(HANG);
        System.out.println(Text.printable(String.join(" | ", "miss", kind, cause, detail.replace('\n', ' '))));
    }

    synchronized boolean hasCrashOrHang() {
        return hasCrashOrHang;
    }

    synchronized String summary() {
        StringBuilder text = new StringBuilder();
        tried.forEach((kind, count) -> {
            int good = passed.getOrDefault(kind, 0);
            text.append(
                    String.format(Locale.ROOT, "%-9s %,d of %,d (%.3f%%)%n", kind, good, count, 100.0 * good / count));
        });
        causes.forEach((cause, count) -> text.append(String.format(Locale.ROOT, "%,7d  %s%n", count, cause)));
        return text.toString();
    }
}
