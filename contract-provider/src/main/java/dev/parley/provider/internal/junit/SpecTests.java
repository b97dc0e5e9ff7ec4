package dev.parley.provider.internal.junit;

import dev.parley.internal.Warnings;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.Checker;
import dev.parley.provider.VerifySpec;
import dev.parley.provider.internal.generated.GeneratedRun;
import dev.parley.provider.internal.generated.OperationOutcome;
import dev.parley.provider.internal.generated.Supplies;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.report.Journal;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;

/** The JUnit extension behind {@link VerifySpec}. */
public final class SpecTests implements TestTemplateInvocationContextProvider {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(SpecTests.class);

    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return AnnotationSupport.isAnnotated(context.getTestMethod(), VerifySpec.class);
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        VerifySpec options = AnnotationSupport.findAnnotation(context.getTestMethod(), VerifySpec.class)
                .orElseThrow();
        OpenApi spec = OpenApi.of(Spec.load(options.spec()));
        ProjectContext settings = settings(options, context);
        GeneratedRun run = new GeneratedRun(Checker.of(spec, settings), settings);
        Progress progress = new Progress(run, Reporting.journal(context, options.provider(), spec, settings));
        context.getStore(NAMESPACE).put(progress, progress);
        return run.operations().stream().map(endpoint -> new OperationTest(endpoint, progress));
    }

    private static ProjectContext settings(VerifySpec options, ExtensionContext context) {
        Map<Setting, String> own = Map.of(
                Setting.GENERATED_READ_ONLY, options.readOnly() ? "true" : "",
                Setting.GENERATED_SKIP, String.join(",", options.skip()),
                Setting.GENERATED_SEED, options.seed() == 0 ? "" : Long.toString(options.seed()),
                Setting.GENERATED_MAX_REQUESTS,
                        options.maxRequests() == 0 ? "" : Integer.toString(options.maxRequests()));
        return ProjectContext.ofProcess()
                .overriddenBy(context::getConfigurationParameter)
                .with(own);
    }

    /** Tracks the invocations of one test method, and fails the method if all of them were skipped. */
    static final class Progress implements CloseableResource, AutoCloseable {
        private final GeneratedRun run;
        private final Journal journal;
        private final List<OperationOutcome> outcomes = new CopyOnWriteArrayList<>();
        private volatile boolean anyRan;
        private volatile boolean anySkipped;

        Progress(GeneratedRun run, Journal journal) {
            this.run = run;
            this.journal = journal;
        }

        OperationOutcome test(Endpoint endpoint, String url, Supplies supplies) {
            OperationOutcome outcome = run.test(endpoint, Address.ofProvider(url), supplies);
            outcomes.add(outcome);
            outcome.addTo(journal);
            return outcome;
        }

        void ran() {
            anyRan = true;
        }

        void skipped() {
            anySkipped = true;
        }

        @Override
        public void close() {
            run.close();
            GeneratedRun.unproven(outcomes).ifPresent(Warnings::once);
            if (anySkipped && !anyRan) {
                throw new AssertionError(GeneratedRun.nothingTested(outcomes));
            }
        }
    }
}
