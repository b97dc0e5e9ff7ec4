package dev.parley.provider.internal.junit;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.provider.internal.report.TestResultCollector;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;

/** Publishes the results of all test methods after the last one has run, and fails the run if coverage is too low. */
final class JUnitReportPublisher implements CloseableResource, AutoCloseable {
    private final Map<String, TestResultCollector> collectorsBySource = new LinkedHashMap<>();

    private JUnitReportPublisher() {}

    /** Returns the result collector for the test method or class of this context. */
    static TestResultCollector collectorFor(
            ExtensionContext context, String provider, OpenApiSpec spec, ProjectContext project) {
        TestResultCollector collector = TestResultCollector.of(provider, spec, project);
        String source = context.getUniqueId() + project.get(Setting.SHARD).orElse("");
        return collector.isEnabled()
                ? VerifyContractsExtension.sharedByRun(context, JUnitReportPublisher.class, JUnitReportPublisher::new)
                        .register(source, collector)
                : collector;
    }

    @Override
    public synchronized void close() {
        List<String> coverageFailures = TestResultCollector.publish(collectorsBySource);
        if (!coverageFailures.isEmpty()) {
            throw new AssertionError(String.join("\n\n", coverageFailures));
        }
    }

    private synchronized TestResultCollector register(String source, TestResultCollector collector) {
        return collectorsBySource.computeIfAbsent(source, same -> collector);
    }
}
