package dev.parley.tasks.internal.verify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.provider.internal.generated.GeneratedRequestOptions;
import dev.parley.provider.internal.generated.GeneratedTestRunner;
import dev.parley.provider.internal.generated.OperationTestResult;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.replay.FixtureShard;
import dev.parley.provider.internal.replay.ReplayFailureHints;
import dev.parley.provider.internal.replay.ReplayOptions;
import dev.parley.provider.internal.replay.ReplayPlan;
import dev.parley.provider.internal.replay.ReplaySession;
import dev.parley.provider.internal.report.ReplayProgressPrinter;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.provider.internal.report.VerificationReport;
import dev.parley.spec.Spec;
import dev.parley.tasks.internal.source.ContractSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Replays approved fixtures and runs generated tests against a provider, and stores the results. */
public final class VerifyTask {
    /**
     * A running provider to verify. All other options are settings of the project.
     *
     * @param provider blank to run generated tests only
     * @param spec its own spec; by default, the one in the store
     * @param generatedParams if present, generated tests run too, with these values for parameters and body fields
     */
    public record Request(
            String provider,
            Optional<ContractSource> spec,
            String url,
            ReplayOptions options,
            Optional<Map<String, String>> generatedParams,
            VerificationListener listener) {}

    private VerifyTask() {}

    public static VerifyResult run(Request request, ProjectContext project) {
        ReportSettings reports = ReportSettings.of(project);
        String suffix = FixtureShard.of(project)
                .map(shard -> "-" + shard.number() + "-of-" + shard.count())
                .orElse("");
        Supplier<Spec> spec = request.spec().isPresent() ? request.spec().get()::spec : null;
        try (ReplaySession session =
                new ReplaySession(request.provider(), spec, project, ReplayFailureHints.WITH_OPTIONS)) {
            ProviderUrl url = session.connectTo(request.url());
            ReplayPlan plan = plan(request, session, project);
            OpenApiValidator validator = session.validator();
            TestResultCollector collector =
                    TestResultCollector.alwaysEnabled(request.provider(), validator.spec(), project);
            try {
                replay(request, session, plan, url, collector);
                if (request.generatedParams().isPresent()) {
                    runGenerated(request, validator, url, collector);
                }
            } finally {
                reports.save(collector.report(), suffix, request.listener());
            }
            if (request.generatedParams().isEmpty()) {
                session.requireMoreThanDrafts(plan);
            }
            VerificationReport report = collector.report();
            String stored = session.version()
                    .filter(version -> !plan.selected().isEmpty())
                    .map(version -> "; stored for " + request.provider() + " " + version)
                    .orElse("");
            return new VerifyResult(report, reports.coverageProblems(report), report.summary() + stored);
        }
    }

    /** Fixtures and their state handlers write data, so a read-only run replays none. */
    private static ReplayPlan plan(Request request, ReplaySession session, ProjectContext project) {
        if (request.provider().isBlank()) {
            return ReplayPlan.NONE;
        }
        boolean generates = request.generatedParams().isPresent();
        ReplayPlan plan = session.plan(!generates);
        if (generates
                && project.flag(Setting.GENERATED_READ_ONLY)
                && !plan.selected().isEmpty()) {
            request.listener().onMessage("No fixture is replayed, since fixtures and their states may write data.");
            return plan.skippingAll("The run is read-only.");
        }
        return plan;
    }

    private static void replay(
            Request request, ReplaySession session, ReplayPlan plan, ProviderUrl url, TestResultCollector collector) {
        VerificationListener listener = request.listener();
        ReplayProgressPrinter progress = new ReplayProgressPrinter(
                request.provider(), plan.selected().size(), listener::onProgress, System::nanoTime);
        ReplaySession.CompletedRun run = session.replayAll(plan, url, request.options(), collector, outcome -> {
            listener.onResult(outcome.toReportEntry());
            progress.advance(!outcome.passed() && !outcome.isPreview());
        });
        if (!run.proposed().isEmpty()) {
            listener.onMessage(ReplayFailureHints.draftsProposed(run.proposed()));
        }
    }

    private static void runGenerated(
            Request request, OpenApiValidator validator, ProviderUrl url, TestResultCollector collector) {
        Map<String, JsonNode> params = new HashMap<>();
        request.generatedParams().orElseThrow().forEach((name, text) -> params.put(name, TextNode.valueOf(text)));
        GeneratedRequestOptions options = new GeneratedRequestOptions(request.options(), params, List.of());
        try (GeneratedTestRunner runner = new GeneratedTestRunner(validator, validator.project())) {
            List<OperationTestResult> outcomes = runner.testAll(url, options, outcome -> {
                outcome.addTo(collector);
                request.listener().onResult(outcome.toReportEntry());
            });
            GeneratedTestRunner.untestedWarning(outcomes).ifPresent(request.listener()::onMessage);
        }
    }
}
