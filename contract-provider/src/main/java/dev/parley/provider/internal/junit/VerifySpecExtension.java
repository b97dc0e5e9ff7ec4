package dev.parley.provider.internal.junit;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.provider.VerifySpec;
import dev.parley.provider.internal.generated.GeneratedRequestOptions;
import dev.parley.provider.internal.generated.GeneratedTestRunner;
import dev.parley.provider.internal.generated.OperationTestResult;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.report.TestResultCollector;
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
public final class VerifySpecExtension implements TestTemplateInvocationContextProvider {

    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return AnnotationSupport.isAnnotated(context.getTestMethod(), VerifySpec.class);
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        VerifySpec options = AnnotationSupport.findAnnotation(context.getTestMethod(), VerifySpec.class)
                .orElseThrow();
        ProjectContext project = VerifyContractsExtension.project(context, settings(options));
        OpenApiSpec spec = OpenApiSpec.load(options.spec(), project);
        GeneratedTestRunner runner = new GeneratedTestRunner(OpenApiValidator.of(spec, project), project);
        OperationTracker tracker = new OperationTracker(
                runner, JUnitReportPublisher.collectorFor(context, options.provider(), spec, project), project);
        context.getStore(VerifyContractsExtension.NAMESPACE).put(tracker, tracker);
        return runner.operations().stream()
                .map(endpoint -> new OperationTestInvocation(new GeneratedTestsImpl(endpoint, tracker), tracker));
    }

    private static Map<Setting, String> settings(VerifySpec options) {
        return Map.of(
                Setting.GENERATED_READ_ONLY, options.readOnly() ? "true" : "",
                Setting.GENERATED_SKIP, String.join(",", options.skip()),
                Setting.GENERATED_SEED, options.seed() == 0 ? "" : Long.toString(options.seed()),
                Setting.GENERATED_MAX_REQUESTS,
                        options.maxRequests() == 0 ? "" : Integer.toString(options.maxRequests()));
    }

    /** Tracks the invocations of one test method, and fails the method if all of them were skipped. */
    static final class OperationTracker implements CloseableResource, AutoCloseable {
        private final ProjectContext project;
        private final GeneratedTestRunner runner;
        private final TestResultCollector collector;
        private final List<OperationTestResult> results = new CopyOnWriteArrayList<>();
        private boolean anyRan;
        private boolean anySkipped;

        OperationTracker(GeneratedTestRunner runner, TestResultCollector collector, ProjectContext project) {
            this.project = project;
            this.runner = runner;
            this.collector = collector;
        }

        OperationTestResult test(Endpoint endpoint, String url, GeneratedRequestOptions options) {
            OperationTestResult result = runner.test(endpoint, ProviderUrl.ofProvider(url), options);
            results.add(result);
            result.addTo(collector);
            return result;
        }

        synchronized void recordEnd(boolean wasSkipped) {
            anySkipped |= wasSkipped;
            anyRan |= !wasSkipped;
        }

        @Override
        public synchronized void close() {
            runner.close();
            GeneratedTestRunner.untestedWarning(results).ifPresent(project::warn);
            if (anySkipped && !anyRan) {
                throw new AssertionError(GeneratedTestRunner.nothingTestedMessage(results));
            }
        }
    }
}
