package dev.parley.provider.internal.generated;

import dev.parley.ParleyException;
import dev.parley.internal.Warnings;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.http.Sender;
import dev.parley.provider.internal.http.Unreachable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Runs the generated tests of a spec's operations. Each operation creates the data that it needs, so it can also run
 * alone.
 */
public final class GeneratedRun implements AutoCloseable {
    private final Checker checker;
    private final Options options;
    private final List<Endpoint> operations;
    private final Freshness freshness;
    private final Sender sender;

    public GeneratedRun(Checker checker, ProjectContext settings) {
        OpenApi spec = checker.spec();
        List<Endpoint> only = settings.list(Setting.ONLY_OPERATION).stream()
                .map(spec::operation)
                .distinct()
                .toList();
        this.checker = checker;
        this.options = Options.of(spec, settings);
        this.operations = only.isEmpty() ? spec.operations() : only;
        if (operations.isEmpty()) {
            throw new ParleyException("Nothing was tested: " + spec.name() + " has no operation.");
        }
        this.freshness = new Freshness(options.seed());
        this.sender = Sender.of(settings);
    }

    public static String nothingTested(List<OperationOutcome> outcomes) {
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
    public static Optional<String> unproven(List<OperationOutcome> outcomes) {
        List<String> titles = outcomes.stream()
                .filter(OperationOutcome::isUnproven)
                .map(outcome -> OperationOutcome.title(outcome.operation()))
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

    /** Throws {@link Unreachable} if the provider is down. */
    public OperationOutcome test(Endpoint endpoint, Address address, Supplies supplies) {
        sender.awaitUp(address);
        OperationOutcome outcome = options.ban(endpoint)
                .map(reason -> OperationOutcome.untried(endpoint, reason))
                .orElseGet(
                        () -> new OperationRun(endpoint, checker, options, sender, address, supplies, freshness).run());
        outcome.warnings().forEach(Warnings::once);
        return outcome;
    }

    /** Throws if the provider is down before any test has failed, or if every operation is skipped. */
    public List<OperationOutcome> testAll(Address address, Supplies supplies, Consumer<OperationOutcome> progress) {
        List<OperationOutcome> outcomes = new ArrayList<>();
        for (Endpoint endpoint : operations) {
            OperationOutcome outcome;
            try {
                outcome = test(endpoint, address, supplies);
            } catch (Unreachable down) {
                if (outcomes.stream().noneMatch(OperationOutcome::failed)) {
                    throw down;
                }
                outcome = OperationOutcome.untried(endpoint, "the provider has gone down");
            }
            outcomes.add(outcome);
            progress.accept(outcome);
        }
        if (outcomes.stream().noneMatch(outcome -> outcome.passed() || outcome.failed())) {
            throw new ParleyException(nothingTested(outcomes));
        }
        return outcomes;
    }

    @Override
    public void close() {
        sender.close();
    }
}
