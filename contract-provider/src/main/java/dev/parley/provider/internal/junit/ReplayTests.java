package dev.parley.provider.internal.junit;

import dev.parley.internal.Warnings;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import dev.parley.provider.VerifyContracts;
import dev.parley.provider.internal.replay.Advice;
import dev.parley.provider.internal.replay.Filter;
import dev.parley.provider.internal.replay.Filter.By;
import dev.parley.provider.internal.replay.Plan;
import dev.parley.provider.internal.replay.Session;
import dev.parley.provider.internal.report.Journal;
import dev.parley.provider.internal.report.Progress;
import dev.parley.spec.Spec;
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
public final class ReplayTests implements TestTemplateInvocationContextProvider {
    static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(ReplayTests.class);

    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return AnnotationSupport.isAnnotated(context.getTestMethod(), VerifyContracts.class);
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        VerifyContracts options = AnnotationSupport.findAnnotation(context.getTestMethod(), VerifyContracts.class)
                .orElseThrow();
        ProjectContext settings = settings(options, context);
        if (settings.get(Setting.PARALLEL).isPresent()) {
            Warnings.once(
                    Setting.PARALLEL
                            + " does not apply to @VerifyContracts. Mark the method @Execution(CONCURRENT), and turn on JUnit's parallel execution.");
        }
        Session session = new Session(
                options.provider(),
                options.spec().isBlank() ? null : () -> Spec.load(options.spec()),
                settings,
                Advice.IN_JAVA);
        Plan plan = session.plan(true);
        Journal journal =
                Reporting.journal(context, options.provider(), session.checker().spec(), settings);
        plan.skipped().forEach(journal::add);
        Progress progress =
                new Progress(options.provider(), plan.chosen().size(), System.err::println, System::nanoTime);
        Tally tally = new Tally(session, plan, Ledger.open(session, context), journal, progress);
        context.getStore(NAMESPACE).put(tally, tally);
        List<Surroundings> surroundings = Surroundings.all();
        return Stream.concat(
                plan.chosen().stream()
                        .map(fixture -> new ReplayTest(new OneReplay(session, fixture), tally, surroundings)),
                leftOut(plan).stream());
    }

    /** JUnit requires at least one invocation. A skipped one also shows in the report what was not verified. */
    private static Optional<Skipped> leftOut(Plan plan) {
        if (!plan.skipped().isEmpty()) {
            return Optional.of(new Skipped(
                    Text.count(plan.skipped().size(), "fixture") + " left out", "A filter or shard leaves them out."));
        }
        return plan.chosen().isEmpty()
                ? Optional.of(new Skipped("no approved fixtures", "There is no approved fixture, and that is allowed."))
                : Optional.empty();
    }

    private static ProjectContext settings(VerifyContracts options, ExtensionContext context) {
        Map<Setting, String> own = Map.ofEntries(
                Map.entry(Setting.VERSION, options.version()),
                Map.entry(Setting.ENVIRONMENT, options.environment()),
                Map.entry(Setting.STORE, options.store()),
                Map.entry(Setting.ALLOW_EMPTY, options.allowEmpty() ? "true" : ""),
                Map.entry(Setting.PREVIEW_DRAFTS, options.previewDrafts() ? "true" : ""),
                Map.entry(Setting.PROPOSE_FIXTURES, options.proposeFixtures() ? "true" : ""),
                Map.entry(By.CONSUMER.setting(), Filter.join(List.of(options.onlyConsumers()))),
                Map.entry(By.OPERATION.setting(), Filter.join(List.of(options.onlyOperations()))),
                Map.entry(By.STATE.setting(), Filter.join(List.of(options.onlyStates()))),
                Map.entry(By.ID.setting(), Filter.join(List.of(options.onlyIds()))));
        return ProjectContext.ofProcess()
                .overriddenBy(context::getConfigurationParameter)
                .with(own);
    }

    private record Skipped(String title, String reason) implements TestTemplateInvocationContext, ExecutionCondition {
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
