package dev.parley.provider.internal.guard;

import static java.util.Objects.requireNonNull;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import dev.parley.provider.guard.GuardCounter;
import dev.parley.provider.guard.GuardFinding;
import dev.parley.validation.Violation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Validates the messages that the servlet guard captured, then updates the counters, logs and notifies the listeners.
 */
final class Inspector {
    private record Finding(String operation, boolean isOfRequest, List<Violation> violations) implements GuardFinding {}

    private final Checker checker;
    private final boolean logsFindings;
    private final List<Consumer<GuardFinding>> listeners;
    private final GuardLog log = new GuardLog();
    private final Map<GuardCounter, LongAdder> counts = new EnumMap<>(GuardCounter.class);

    Inspector(Checker checker, boolean logsFindings, List<Consumer<GuardFinding>> listeners) {
        this.checker = checker;
        this.logsFindings = logsFindings;
        this.listeners = listeners;
        for (GuardCounter counter : GuardCounter.values()) {
            counts.put(counter, new LongAdder());
        }
    }

    OpenApi spec() {
        return checker.spec();
    }

    long count(GuardCounter counter) {
        return requireNonNull(counts.get(counter)).sum();
    }

    void add(GuardCounter counter) {
        requireNonNull(counts.get(counter)).increment();
    }

    /** Returns the checked request with only the violations that the caller caused. */
    CheckedRequest request(Seen<Request> seen) {
        CheckedRequest all = checker.request(seen.message());
        CheckedRequest checked =
                new CheckedRequest(all.request(), all.route(), all.call(), failing(seen, all.faults()));
        report(checked, true, checked.faults());
        add(GuardCounter.CHECKED);
        return checked;
    }

    void response(CheckedRequest checked, Seen<Response> seen) {
        if (checked.route().isPresent() && checked.call().isPresent()) {
            List<Fault> faults = checker.response(
                    checked.route().get().endpoint(), checked.request().method(), seen.message());
            report(checked, false, failing(seen, faults));
        }
    }

    /** Runs one of the guard's own steps. Returns null if the step throws. */
    <T> @Nullable T fenced(Supplier<@Nullable T> step) {
        try {
            return step.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            add(GuardCounter.ERRORS);
            log.error(e);
            return null;
        }
    }

    void fence(Runnable step) {
        fenced(() -> {
            step.run();
            return null;
        });
    }

    /** Leaves out errors in the spec and Parley's own limits, because the message did not cause them. */
    private List<Fault> failing(Seen<?> seen, List<Fault> faults) {
        boolean isUnchecked = seen.lacksBody();
        List<Fault> failing = new ArrayList<>(0);
        for (Fault fault : seen.certain(faults)) {
            if (fault.code().equals(Codes.SPEC)) {
                add(GuardCounter.ERRORS);
            } else if (fault.code().equals(Codes.LIMIT)) {
                isUnchecked = true;
            } else if (!fault.isWarning()) {
                failing.add(fault);
            }
        }
        if (isUnchecked) {
            add(GuardCounter.UNCHECKED_BODIES);
        }
        return failing;
    }

    private void report(CheckedRequest checked, boolean isOfRequest, List<Fault> faults) {
        if (faults.isEmpty()) {
            return;
        }
        if (logsFindings || !listeners.isEmpty()) {
            Hush hush = new Hush(checker, checked.request());
            List<Violation> shown =
                    faults.stream().<Violation>map(hush::withoutValues).toList();
            Finding finding = new Finding(checked.endpoint().map(Endpoint::id).orElse(""), isOfRequest, shown);
            if (logsFindings) {
                fence(() -> log.finding(finding));
            }
            listeners.forEach(listener -> fence(() -> listener.accept(finding)));
        }
        add(isOfRequest ? GuardCounter.INVALID_REQUESTS : GuardCounter.INVALID_RESPONSES);
    }
}
