package dev.parley.provider.internal.junit;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.provider.VerifyContracts;
import dev.parley.provider.internal.replay.ReplayFailureHints;
import dev.parley.provider.internal.replay.ReplayFilter;
import dev.parley.provider.internal.replay.ReplayPlan;
import dev.parley.provider.internal.replay.ReplaySession;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;

/** The JUnit extension behind {@link VerifyContracts}. */
public final class VerifyContractsExtension implements TestTemplateInvocationContextProvider {
    static final Namespace NAMESPACE = Namespace.create(VerifyContractsExtension.class);

    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return AnnotationSupport.isAnnotated(context.getTestMethod(), VerifyContracts.class);
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        VerifyContracts options = AnnotationSupport.findAnnotation(context.getTestMethod(), VerifyContracts.class)
                .orElseThrow();
        ProjectContext project = project(context, settings(options));
        if (project.get(Setting.PARALLEL).isPresent()) {
            project.warn(Setting.PARALLEL + " does not apply to @VerifyContracts."
                    + " Mark the method @Execution(CONCURRENT), and turn on JUnit's parallel execution.");
        }
        Supplier<Spec> spec = options.spec().isBlank() ? null : () -> OpenApiSpec.load(options.spec(), project);
        ReplaySession session = new ReplaySession(options.provider(), spec, project, ReplayFailureHints.IN_JAVA);
        ReplayPlan plan = session.plan(true);
        FixtureTestTracker tracker = new FixtureTestTracker(session, plan, options.provider(), context);
        context.getStore(NAMESPACE).put(tracker, tracker);
        List<TestFrameworkIntegration> integrations = TestFrameworkIntegration.loadAll();
        Stream<FixtureTestInvocation> invocations = plan.selected().stream()
                .map(fixture -> new FixtureTestInvocation(new ReplayImpl(session, fixture), tracker, integrations));
        return Stream.concat(invocations, skippedPlaceholder(plan));
    }

    /** Returns the one object of this type that all test classes of the run share. */
    static <T> T sharedByRun(ExtensionContext context, Class<T> type, Supplier<T> create) {
        return context.getRoot().getStore(NAMESPACE).getOrComputeIfAbsent(type, key -> create.get(), type);
    }

    /** JUnit requires at least one invocation. A skipped one also shows in the report what was not verified. */
    private static Stream<SkippedInvocation> skippedPlaceholder(ReplayPlan plan) {
        if (!plan.skipped().isEmpty()) {
            String title = Text.count(plan.skipped().size(), "fixture") + " left out";
            return Stream.of(new SkippedInvocation(title, "A filter or shard leaves them out."));
        }
        String reason = "There is no approved fixture, and that is allowed.";
        return plan.selected().isEmpty()
                ? Stream.of(new SkippedInvocation("no approved fixtures", reason))
                : Stream.empty();
    }

    /** The annotation's attributes take precedence over JUnit's configuration parameters. */
    static ProjectContext project(ExtensionContext context, Map<Setting, String> attributes) {
        ProjectContext configured = ProjectContext.ofProcess().overriddenBy(context::getConfigurationParameter);
        return configured.with(attributes);
    }

    private static Map<Setting, String> settings(VerifyContracts options) {
        return Map.of(
                Setting.VERSION, options.version(),
                Setting.ENVIRONMENT, options.environment(),
                Setting.STORE, options.store(),
                Setting.ALLOW_EMPTY, options.allowEmpty() ? "true" : "",
                Setting.PREVIEW_DRAFTS, options.previewDrafts() ? "true" : "",
                Setting.PROPOSE_FIXTURES, options.proposeFixtures() ? "true" : "",
                Setting.ONLY_CONSUMER, ReplayFilter.join(List.of(options.onlyConsumers())),
                Setting.ONLY_OPERATION, ReplayFilter.join(List.of(options.onlyOperations())),
                Setting.ONLY_STATE, ReplayFilter.join(List.of(options.onlyStates())),
                Setting.ONLY_ID, ReplayFilter.join(List.of(options.onlyIds())));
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
