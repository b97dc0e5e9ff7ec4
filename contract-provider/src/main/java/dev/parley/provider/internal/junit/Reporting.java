package dev.parley.provider.internal.junit;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.provider.internal.report.Journal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;

/** Publishes the results of all test methods after the last one has run, and fails the run if coverage is too low. */
public final class Reporting implements CloseableResource, AutoCloseable {
    private final Map<String, Journal> bySource = new LinkedHashMap<>();

    private Reporting() {}

    /** Returns the result collector for the test method or class of this context. */
    public static Journal journal(ExtensionContext context, String provider, OpenApi spec, ProjectContext settings) {
        Journal journal = Journal.of(provider, spec, settings);
        String source = context.getUniqueId() + settings.get(Setting.SHARD).orElse("");
        return journal.isKept()
                ? context.getRoot()
                        .getStore(ReplayTests.NAMESPACE)
                        .getOrComputeIfAbsent(Reporting.class, key -> new Reporting(), Reporting.class)
                        .share(source, journal)
                : journal;
    }

    @Override
    public synchronized void close() {
        List<String> shortfalls = Journal.publish(bySource);
        if (!shortfalls.isEmpty()) {
            throw new AssertionError(String.join("\n\n", shortfalls));
        }
    }

    private synchronized Journal share(String source, Journal journal) {
        return bySource.computeIfAbsent(source, same -> journal);
    }
}
