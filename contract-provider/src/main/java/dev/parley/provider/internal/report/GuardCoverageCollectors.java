package dev.parley.provider.internal.report;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the result collectors of a project's guards. A guard has no end of run, so its results are written whenever another
 * collector is published, and when the JVM exits.
 */
final class GuardCoverageCollectors {
    private final ProjectContext project;
    private final Map<List<Object>, TestResultCollector> collectors = new LinkedHashMap<>();

    private GuardCoverageCollectors(ProjectContext project) {
        this.project = project;
    }

    static GuardCoverageCollectors of(ProjectContext project) {
        return project.cached(GuardCoverageCollectors.class, "", () -> new GuardCoverageCollectors(project));
    }

    synchronized TestResultCollector register(TestResultCollector collector) {
        if (collectors.isEmpty()) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::writeAll, "parley-reports"));
        }
        return collectors.computeIfAbsent(collector.destination(), key -> collector);
    }

    synchronized Map<String, TestResultCollector> bySource() {
        Map<String, TestResultCollector> bySource = new LinkedHashMap<>();
        for (TestResultCollector collector : collectors.values()) {
            bySource.put("guards " + ProcessHandle.current().pid() + " " + bySource.size(), collector);
        }
        return bySource;
    }

    private void writeAll() {
        try {
            bySource().forEach((source, collector) -> collector.write(source));
        } catch (ParleyException e) {
            project.warn(String.valueOf(e.getMessage()));
        }
    }
}
