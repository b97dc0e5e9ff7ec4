package dev.parley.provider.internal.report;

import dev.parley.ParleyException;
import dev.parley.internal.project.Warnings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the result collectors of all guards. A guard has no end of run, so its results are written whenever another
 * collector is published, and when the JVM exits.
 */
final class GuardCoverageCollectors {
    private static final Map<List<Object>, TestResultCollector> COLLECTORS = new LinkedHashMap<>();

    private GuardCoverageCollectors() {}

    static synchronized TestResultCollector register(TestResultCollector collector) {
        if (COLLECTORS.isEmpty()) {
            Runtime.getRuntime().addShutdownHook(new Thread(GuardCoverageCollectors::writeAll, "parley-reports"));
        }
        return COLLECTORS.computeIfAbsent(collector.destination(), key -> collector);
    }

    static synchronized Map<String, TestResultCollector> bySource() {
        Map<String, TestResultCollector> bySource = new LinkedHashMap<>();
        for (TestResultCollector collector : COLLECTORS.values()) {
            bySource.put("guards " + ProcessHandle.current().pid() + " " + bySource.size(), collector);
        }
        return bySource;
    }

    private static void writeAll() {
        try {
            bySource().forEach((source, collector) -> collector.write(source));
        } catch (ParleyException e) {
            Warnings.printOnce(String.valueOf(e.getMessage()));
        }
    }
}
