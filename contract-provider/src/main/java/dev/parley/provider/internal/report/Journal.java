package dev.parley.provider.internal.report;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.provider.internal.report.Result.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Collects the results and coverage of one source, such as a test method. Thread-safe. */
public final class Journal {
    private final String provider;
    private final OpenApi spec;
    private final ProjectContext settings;
    private final Optional<ReportFolder> folder;
    private final Optional<Threshold> threshold;
    private final boolean isKept;
    private final List<Result> results = new ArrayList<>();
    private final Set<Coverage.Reach> reached = ConcurrentHashMap.newKeySet();

    private Journal(String provider, OpenApi spec, ProjectContext settings, boolean isAlwaysKept) {
        this.provider = provider;
        this.spec = spec;
        this.settings = settings;
        this.folder = ReportFolder.of(settings);
        this.threshold = Threshold.of(settings);
        this.isKept = isAlwaysKept || folder.isPresent() || threshold.isPresent();
    }

    /** Creates a collector that records nothing unless the settings ask for a report or a minimum coverage. */
    public static Journal of(String provider, OpenApi spec, ProjectContext settings) {
        return new Journal(provider, spec, settings, false);
    }

    /** Creates a collector that always records, for callers that need its {@link #report}. */
    public static Journal kept(String provider, OpenApi spec, ProjectContext settings) {
        return new Journal(provider, spec, settings, true);
    }

    /** Returns the collector that all guards of this spec share in this JVM. */
    public static Journal ofGuards(OpenApi spec, ProjectContext settings) {
        Journal journal = of("", spec, settings);
        return journal.isKept ? GuardJournals.share(journal) : journal;
    }

    public boolean isKept() {
        return isKept;
    }

    /** A passed result with a status counts for coverage, unless it is for a draft. */
    public void add(Result result) {
        if (isKept) {
            synchronized (results) {
                results.add(result);
            }
            if (result.countsAs(Result.Verdict.PASSED) && result.status() > 0) {
                reached(result.kind(), result.operation(), result.status());
            }
        }
    }

    /** Records a response that conformed to the spec. */
    public void reached(Kind kind, String operation, int status) {
        if (isKept) {
            reached.add(new Coverage.Reach(kind, operation, status));
        }
    }

    /** Returns a report of only this collector's results. */
    public Report report() {
        synchronized (results) {
            return new Report(
                    provider,
                    settings.get(Setting.VERSION).orElse(""),
                    spec.title(),
                    Report.distinct(results),
                    Coverage.of(spec, reached));
        }
    }

    /**
     * Adds the results to the report folder, replacing earlier ones from the same source, and checks the minimum
     * coverage.
     *
     * @return the failure message, if coverage is too low
     */
    public Optional<String> publish(String source) {
        return isKept ? publish(Map.of(source, this)).stream().findFirst() : Optional.empty();
    }

    /** Publishes all collectors, keyed by source, and then checks the minimum coverage against their merged results. */
    public static List<String> publish(Map<String, Journal> journals) {
        Map<String, Journal> all = new LinkedHashMap<>(GuardJournals.bySource());
        all.putAll(journals);
        List<Report> known = new ArrayList<>();
        all.forEach((source, journal) -> known.addAll(journal.write(source)));
        Set<String> shortfalls = new LinkedHashSet<>();
        for (Journal journal : journals.values()) {
            journal.threshold
                    .flatMap(least -> least.shortfall(ReportFolder.sum(journal.report(), known)))
                    .ifPresent(shortfalls::add);
        }
        return List.copyOf(shortfalls);
    }

    /** Writes this collector's report, and returns it together with the others in its folder. */
    List<Report> write(String source) {
        Report own = report();
        return folder.map(found -> found.add(source, own, threshold)).orElse(List.of(own));
    }

    List<Object> destination() {
        return List.of(spec, folder);
    }
}
