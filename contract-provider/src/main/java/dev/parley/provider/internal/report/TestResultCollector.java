package dev.parley.provider.internal.report;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.provider.internal.report.VerificationReportEntry.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Collects the results and coverage of one source, such as a test method. Thread-safe. */
public final class TestResultCollector {
    private final String provider;
    private final OpenApiSpec spec;
    private final ProjectContext project;
    private final Optional<ReportFolderWriter> folder;
    private final Optional<CoverageThreshold> threshold;
    private final boolean isEnabled;
    private final List<VerificationReportEntry> results = new ArrayList<>();
    private final Set<ResponseCoverage.CoveredResponse> reached = ConcurrentHashMap.newKeySet();

    private TestResultCollector(String provider, OpenApiSpec spec, ProjectContext project, boolean isAlwaysEnabled) {
        this.provider = provider;
        this.spec = spec;
        this.project = project;
        this.folder = ReportFolderWriter.of(project);
        this.threshold = CoverageThreshold.of(project);
        this.isEnabled = isAlwaysEnabled || folder.isPresent() || threshold.isPresent();
    }

    /** Creates a collector that records nothing unless the settings ask for a report or a minimum coverage. */
    public static TestResultCollector of(String provider, OpenApiSpec spec, ProjectContext project) {
        return new TestResultCollector(provider, spec, project, false);
    }

    /** Creates a collector that always records, for callers that need its {@link #report}. */
    public static TestResultCollector alwaysEnabled(String provider, OpenApiSpec spec, ProjectContext project) {
        return new TestResultCollector(provider, spec, project, true);
    }

    /** Returns the collector that all guards of this spec share in the project. */
    public static TestResultCollector ofGuards(OpenApiSpec spec, ProjectContext project) {
        TestResultCollector collector = of("", spec, project);
        return collector.isEnabled ? GuardCoverageCollectors.of(project).register(collector) : collector;
    }

    public boolean isEnabled() {
        return isEnabled;
    }

    /** A passed result with a status counts for coverage, unless it is for a draft. */
    public void add(VerificationReportEntry result) {
        if (isEnabled) {
            synchronized (results) {
                results.add(result);
            }
            if (result.countsAs(VerificationReportEntry.Verdict.PASSED) && result.status() > 0) {
                recordCoverage(result.kind(), result.operation(), result.status());
            }
        }
    }

    /** Records a response that conformed to the spec. */
    public void recordCoverage(Kind kind, String operation, int status) {
        if (isEnabled) {
            reached.add(new ResponseCoverage.CoveredResponse(kind, operation, status));
        }
    }

    /** Returns a report of only this collector's results. */
    public VerificationReport report() {
        synchronized (results) {
            String version = project.get(Setting.VERSION).orElse("");
            List<VerificationReportEntry> distinct = VerificationReport.distinct(results);
            return new VerificationReport(
                    provider, version, spec.title(), distinct, ResponseCoverage.of(spec, reached));
        }
    }

    /**
     * Adds the results to the report folder, replacing earlier ones from the same source, and checks the minimum
     * coverage.
     *
     * @return the failure message, if coverage is too low
     */
    public Optional<String> publish(String source) {
        return isEnabled ? publish(Map.of(source, this)).stream().findFirst() : Optional.empty();
    }

    /** Publishes all collectors, keyed by source, and then checks the minimum coverage against their merged results. */
    public static List<String> publish(Map<String, TestResultCollector> collectors) {
        Map<String, TestResultCollector> all = new LinkedHashMap<>();
        for (TestResultCollector own : collectors.values()) {
            all.putAll(GuardCoverageCollectors.of(own.project).bySource());
        }
        all.putAll(collectors);
        List<VerificationReport> known = new ArrayList<>();
        all.forEach((source, collector) -> known.addAll(collector.write(source)));
        Set<String> coverageFailures = new LinkedHashSet<>();
        for (TestResultCollector own : collectors.values()) {
            own.threshold
                    .flatMap(minimum -> minimum.failureMessage(ReportFolderWriter.mergeAll(own.report(), known)))
                    .ifPresent(coverageFailures::add);
        }
        return List.copyOf(coverageFailures);
    }

    /** Writes this collector's report, and returns it together with the others in its folder. */
    List<VerificationReport> write(String source) {
        VerificationReport own = report();
        return folder.map(found -> found.addPart(source, own, threshold)).orElse(List.of(own));
    }

    List<Object> destination() {
        return List.of(spec, folder);
    }
}
