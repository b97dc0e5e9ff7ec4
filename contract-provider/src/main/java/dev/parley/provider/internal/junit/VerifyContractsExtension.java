package dev.parley.provider.internal.junit;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.provider.VerifyContracts;
import dev.parley.provider.internal.replay.ReplayFailureHints;
import dev.parley.provider.internal.replay.ReplayFilter;
import dev.parley.provider.internal.replay.ReplayFilter.Criterion;
import dev.parley.provider.internal.replay.ReplayPlan;
import dev.parley.provider.internal.replay.ReplaySession;
import dev.parley.provider.internal.report.ReplayProgressPrinter;
import dev.parley.provider.internal.report.TestResultCollector;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;

/** The JUnit extension behind {@link VerifyContracts}. */
public final class VerifyContractsExtension implements TestTemplateInvocationContextProvider {
    static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(VerifyContractsExtension.class);

    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return AnnotationSupport.isAnnotated(context.getTestMethod(), VerifyContracts.class);
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        VerifyContracts options = AnnotationSupport.findAnnotation(context.getTestMethod(), VerifyContracts.class)
                .orElseThrow();
        ProjectContext project = settings(options, context);
        if (project.get(Setting.PARALLEL).isPresent()) {
            project.warn(
                    Setting.PARALLEL
                            + " does not apply to @VerifyContracts. Mark the method @Execution(CONCURRENT), and turn on JUnit's parallel execution.");
        }
        ReplaySession session = new ReplaySession(
                options.provider(),
                options.spec().isBlank() ? null : () -> OpenApiSpec.load(options.spec(), project),
                project,
                ReplayFailureHints.IN_JAVA);
        ReplayPlan plan = session.plan(true);
        TestResultCollector collector = JUnitReportPublisher.collectorFor(
                context, options.provider(), session.validator().spec(), project);
        plan.skipped().forEach(collector::add);
        ReplayProgressPrinter progress = new ReplayProgressPrinter(
                options.provider(), plan.selected().size(), System.err::println, System::nanoTime);
        FixtureTestTracker tracker =
                new FixtureTestTracker(session, plan, DeferredResultWriter.open(session, context), collector, progress);
        context.getStore(NAMESPACE).put(tracker, tracker);
        List<TestFrameworkIntegration> integrations = TestFrameworkIntegration.loadAll();
        return Stream.concat(
                plan.selected().stream()
                        .map(fixture ->
                                new FixtureTestInvocation(new DefaultReplay(session, fixture), tracker, integrations)),
                skippedPlaceholder(plan).stream());
    }

    /** JUnit requires at least one invocation. A skipped one also shows in the report what was not verified. */
    private static Optional<SkippedInvocation> skippedPlaceholder(ReplayPlan plan) {
        if (!plan.skipped().isEmpty()) {
            return Optional.of(new SkippedInvocation(
                    Text.count(plan.skipped().size(), "fixture") + " left out", "A filter or shard leaves them out."));
        }
        return plan.selected().isEmpty()
                ? Optional.of(new SkippedInvocation(
                        "no approved fixtures", "There is no approved fixture, and that is allowed."))
                : Optional.empty();
    }

    private static ProjectContext settings(VerifyContracts options, ExtensionContext context) {
        Map<Setting, String> overrides = Map.ofEntries(
                Map.entry(Setting.VERSION, options.version()),
                Map.entry(Setting.ENVIRONMENT, options.environment()),
                Map.entry(Setting.STORE, options.store()),
                Map.entry(Setting.ALLOW_EMPTY, options.allowEmpty() ? "true" : ""),
                Map.entry(Setting.PREVIEW_DRAFTS, options.previewDrafts() ? "true" : ""),
                Map.entry(Setting.PROPOSE_FIXTURES, options.proposeFixtures() ? "true" : ""),
                Map.entry(Criterion.CONSUMER.setting(), ReplayFilter.join(List.of(options.onlyConsumers()))),
                Map.entry(Criterion.OPERATION.setting(), ReplayFilter.join(List.of(options.onlyOperations()))),
                Map.entry(Criterion.STATE.setting(), ReplayFilter.join(List.of(options.onlyStates()))),
                Map.entry(Criterion.ID.setting(), ReplayFilter.join(List.of(options.onlyIds()))));
        return ProjectContext.ofProcess()
                .overriddenBy(context::getConfigurationParameter)
                .with(overrides);
    }

    private record SkippedInvocation(String title, String reason)
            implements TestTemplateInvocationContext, ExecutionCondition {
        @Override
        public String getDisplayName(int index) {
            return title;
        }

        @Override
        public List<Extension> getAdditionalExtensions() {
            return List.of(this);
        }

        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            return ConditionEvaluationResult.disabled(reason);
        }
    }
}
