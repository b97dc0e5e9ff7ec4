package dev.parley.provider.internal.report;

import dev.parley.ParleyException;
import dev.parley.internal.Warnings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the result collectors of all guards. A guard has no end of run, so its results are written whenever another
 * collector is published, and when the JVM exits.
 */
final class GuardJournals {
    private static final Map<List<Object>, Journal> JOURNALS = new LinkedHashMap<>();

    private GuardJournals() {}

    static synchronized Journal share(Journal journal) {
        if (JOURNALS.isEmpty()) {
            Runtime.getRuntime().addShutdownHook(new Thread(GuardJournals::writeAll, "parley-reports"));
        }
        return JOURNALS.computeIfAbsent(journal.destination(), key -> journal);
    }

    static synchronized Map<String, Journal> bySource() {
        Map<String, Journal> bySource = new LinkedHashMap<>();
        for (Journal journal : JOURNALS.values()) {
            bySource.put("guards " + ProcessHandle.current().pid() + " " + bySource.size(), journal);
        }
        return bySource;
    }

    private static void writeAll() {
        try {
            bySource().forEach((source, journal) -> journal.write(source));
        } catch (ParleyException e) {
            Warnings.once(String.valueOf(e.getMessage()));
        }
    }
}
