package dev.parley.provider.internal.generated;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUnreachableException;
import dev.parley.provider.internal.http.ProviderUrl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs the generated tests of a spec's operations. Each operation creates its own data, so it can also run alone. */
public final class GeneratedTestRunner implements AutoCloseable {
    private final OpenApiValidator validator;
    private final GeneratedTestSettings settings;
    private final List<Endpoint> operations;
    private final UniqueStringGenerator uniqueStrings;
    private final ProviderHttpClient client;

    public GeneratedTestRunner(OpenApiValidator validator, ProjectContext project) {
        OpenApiSpec spec = validator.spec();
        List<String> only = project.list(Setting.ONLY_OPERATION);
        this.operations = only.isEmpty()
                ? spec.operations()
                : only.stream().map(spec::operation).distinct().toList();
        this.validator = validator;
        this.settings = GeneratedTestSettings.of(spec, project);
        if (operations.isEmpty()) {
            throw new ParleyException("Nothing was tested: " + spec.name() + " has no operation.");
        }
        this.uniqueStrings = new UniqueStringGenerator(settings.seed());
        this.client = new ProviderHttpClient(project);
    }

    public static String nothingTestedMessage(List<OperationTestResult> results) {
        return "Nothing was tested: every operation was skipped."
                + results.stream()
                        .max(Comparator.comparingInt(result -> Math.min(1, result.requests())))
                        .map(first -> "\n" + first.message())
                        .orElse("");
    }

    /** Lists the untested operations for the end of a run, because a count of skipped tests would hide them. */
    public static Optional<String> untestedWarning(List<OperationTestResult> results) {
        List<String> titles = results.stream()
                .filter(OperationTestResult::isUnproven)
                .map(result -> OperationTestResult.title(result.operation()))
                .toList();
        String warning = Text.count(titles.size(), "operation") + " NOT TESTED, since no valid request got through:\n  "
                + String.join("\n  ", titles) + "\nTo make that fail, add -D" + Setting.GENERATED_FAIL + "=unproven.";
        return titles.isEmpty() ? Optional.empty() : Optional.of(warning);
    }

    public List<Endpoint> operations() {
        return operations;
    }

    /** Throws {@link ProviderUnreachableException} if the provider is down. */
    public OperationTestResult test(Endpoint endpoint, ProviderUrl address, GeneratedRequestOptions options) {
        client.awaitUp(address);
        GeneratedTestContext context =
                new GeneratedTestContext(validator, settings, client, address, options, uniqueStrings);
        OperationTestResult result = settings.skipReason(endpoint)
                .map(reason -> OperationTestResult.notRun(endpoint, reason))
                .orElseGet(() -> new OperationTestRunner(endpoint, context).run());
        result.warnings().forEach(validator.project()::warn);
        return result;
    }

    /** Throws if the provider is down before any test has failed, or if every operation is skipped. */
    public List<OperationTestResult> testAll(
            ProviderUrl address, GeneratedRequestOptions options, Consumer<OperationTestResult> progress) {
        List<OperationTestResult> results = new ArrayList<>();
        for (Endpoint endpoint : operations) {
            OperationTestResult result;
            try {
                result = test(endpoint, address, options);
            } catch (ProviderUnreachableException unreachable) {
                if (results.stream().noneMatch(OperationTestResult::failed)) {
                    throw unreachable;
                }
                result = OperationTestResult.notRun(endpoint, "the provider has gone down");
            }
            results.add(result);
            progress.accept(result);
        }
        if (results.stream().noneMatch(result -> result.passed() || result.failed())) {
            throw new ParleyException(nothingTestedMessage(results));
        }
        return results;
    }

    @Override
    public void close() {
        client.close();
    }
}
