package dev.parley.provider.internal.junit;

import dev.parley.internal.Settings;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.provider.VerifyContracts;
import dev.parley.provider.internal.replay.Advice;
import dev.parley.provider.internal.replay.Session;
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

/** The extension behind {@link VerifyContracts}. */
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
        if (options.spec().isBlank()) {
            throw Session.noSpec(options.provider());
        }
        Session session =
                new Session(options.provider(), Spec.load(options.spec()), settings(options, context), Advice.IN_JAVA);
        List<StoredFixture> fixtures = session.fixtures();
        if (fixtures.isEmpty()) {
            return Stream.of(new NoFixtures());
        }
        Tally tally = new Tally(session, Ledger.open(session, context));
        context.getStore(NAMESPACE).put(tally, tally);
        return fixtures.stream().map(fixture -> new ReplayTest(new OneReplay(session, fixture), tally));
    }

    private static Settings settings(VerifyContracts options, ExtensionContext context) {
        Map<String, String> own = Map.of(
                "parley.version",
                options.version(),
                "parley.store",
                options.store(),
                "parley.allowEmpty",
                options.allowEmpty() ? "true" : "");
        return Settings.system()
                .overriddenBy(context::getConfigurationParameter)
                .overriddenBy(key -> Optional.ofNullable(own.get(key)));
    }

    /** JUnit wants at least one test, and a skipped one shows in the report that nothing was verified. */
    private static final class NoFixtures implements TestTemplateInvocationContext, ExecutionCondition {
        @Override
        public String getDisplayName(int index) {
            return "no approved fixtures";
        }

        @Override
        public List<Extension> getAdditionalExtensions() {
            return List.of(this);
        }

        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            return ConditionEvaluationResult.disabled("There is no approved fixture, and that is allowed.");
        }
    }
}
