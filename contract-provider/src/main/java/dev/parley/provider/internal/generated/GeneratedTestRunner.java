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

/**
 * Runs the generated tests of a spec's operations. Each operation creates the data that it needs, so it can also run
 * alone.
 */
public final class GeneratedTestRunner implements AutoCloseable {
    private final OpenApiValidator validator;
    private final GeneratedTestSettings config;
    private final List<Endpoint> operations;
    private final UniqueStringGenerator uniqueStrings;
    private final ProviderHttpClient sender;

    public GeneratedTestRunner(OpenApiValidator validator, ProjectContext project) {
        OpenApiSpec spec = validator.spec();
        List<Endpoint> only = project.list(Setting.ONLY_OPERATION).stream()
                .map(spec::operation)
                .distinct()
                .toList();
        this.validator = validator;
        this.config = GeneratedTestSettings.of(spec, project);
        this.operations = only.isEmpty() ? spec.operations() : only;
        if (operations.isEmpty()) {
            throw new ParleyException("Nothing was tested: " + spec.name() + " has no operation.");
        }
        this.uniqueStrings = new UniqueStringGenerator(config.seed());
        this.sender = ProviderHttpClient.of(project);
    }

    public static String nothingTestedMessage(List<OperationTestResult> outcomes) {
        return "Nothing was tested: every operation was skipped."
                + outcomes.stream()
                        .max(Comparator.comparingInt(outcome -> Math.min(1, outcome.requests())))
                        .map(first -> "\n" + first.message())
                        .orElse("");
    }

    /**
     * Lists the operations that could not be tested. It is shown at the end of a run, because a count of skipped tests
     * would hide them.
     */
    public static Optional<String> untestedWarning(List<OperationTestResult> outcomes) {
        List<String> titles = outcomes.stream()
                .filter(OperationTestResult::isUnproven)
                .map(outcome -> OperationTestResult.title(outcome.operation()))
                .toList();
        return titles.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.count(titles.size(), "operation")
                        + " NOT TESTED, since no valid request got through:\n  " + String.join("\n  ", titles)
                        + "\nTo make that fail, add -D" + Setting.GENERATED_FAIL + "=unproven.");
    }

    public List<Endpoint> operations() {
        return operations;
    }

    /** Throws {@link ProviderUnreachableException} if the provider is down. */
    public OperationTestResult test(Endpoint endpoint, ProviderUrl address, GeneratedRequestOptions requestOptions) {
        sender.awaitUp(address);
        OperationTestResult outcome = config.skipReason(endpoint)
                .map(reason -> OperationTestResult.notRun(endpoint, reason))
                .orElseGet(() -> new OperationTestRunner(
                                endpoint, validator, config, sender, address, requestOptions, uniqueStrings)
                        .run());
        outcome.warnings().forEach(validator.project()::warn);
        return outcome;
    }

    /** Throws if the provider is down before any test has failed, or if every operation is skipped. */
    public List<OperationTestResult> testAll(
            ProviderUrl address, GeneratedRequestOptions requestOptions, Consumer<OperationTestResult> progress) {
        List<OperationTestResult> outcomes = new ArrayList<>();
        for (Endpoint endpoint : operations) {
            OperationTestResult outcome;
            try {
                outcome = test(endpoint, address, requestOptions);
            } catch (ProviderUnreachableException unreachable) {
                if (outcomes.stream().noneMatch(OperationTestResult::failed)) {
                    throw unreachable;
                }
                outcome = OperationTestResult.notRun(endpoint, "the provider has gone down");
            }
            outcomes.add(outcome);
            progress.accept(outcome);
        }
        if (outcomes.stream().noneMatch(outcome -> outcome.passed() || outcome.failed())) {
            throw new ParleyException(nothingTestedMessage(outcomes));
        }
        return outcomes;
    }

    @Override
    public void close() {
        sender.close();
    }
}
