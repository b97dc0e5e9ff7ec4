package dev.parley.provider.internal.guard.servlet;

import static java.util.Objects.requireNonNull;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.provider.guard.GuardCounter;
import dev.parley.provider.guard.GuardFinding;
import dev.parley.provider.internal.guard.CapturedHttpMessage;
import dev.parley.provider.internal.guard.ViolationRedactor;
import dev.parley.validation.Violation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Validates the messages that the servlet guard captured, then counts, logs and notifies the listeners. */
final class LiveTrafficValidator {
    private record Finding(String operation, boolean isOfRequest, List<Violation> violations) implements GuardFinding {}

    private final OpenApiValidator validator;
    private final boolean logsFindings;
    private final List<Consumer<GuardFinding>> listeners;
    private final RateLimitedGuardLog log = new RateLimitedGuardLog();
    private final Map<GuardCounter, LongAdder> counts = new EnumMap<>(GuardCounter.class);

    LiveTrafficValidator(OpenApiValidator validator, boolean logsFindings, List<Consumer<GuardFinding>> listeners) {
        this.validator = validator;
        this.logsFindings = logsFindings;
        this.listeners = listeners;
        for (GuardCounter counter : GuardCounter.values()) {
            counts.put(counter, new LongAdder());
        }
    }

    OpenApiSpec spec() {
        return validator.spec();
    }

    long count(GuardCounter counter) {
        return requireNonNull(counts.get(counter)).sum();
    }

    void increment(GuardCounter counter) {
        requireNonNull(counts.get(counter)).increment();
    }

    /** Returns the checked request with only the violations that the caller caused. */
    ValidatedRequest validateRequest(CapturedHttpMessage<Request> captured) {
        ValidatedRequest all = validator.validateRequest(captured.message());
        ValidatedRequest checked = new ValidatedRequest(
                all.request(), all.route(), all.decodedRequest(), reportableViolations(captured, all.violations()));
        report(checked, true, checked.violations());
        increment(GuardCounter.CHECKED);
        return checked;
    }

    void validateResponse(ValidatedRequest checked, CapturedHttpMessage<Response> captured) {
        if (checked.route().isPresent() && checked.decodedRequest().isPresent()) {
            List<RuleViolation> violations = validator.validateResponse(
                    checked.route().get().endpoint(), checked.request().method(), captured.message());
            report(checked, false, reportableViolations(captured, violations));
        }
    }

    /** Runs one of the guard's own steps. Returns null if the step throws. */
    <T> @Nullable T callSafely(Supplier<@Nullable T> step) {
        try {
            return step.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            increment(GuardCounter.ERRORS);
            log.logError(e);
            return null;
        }
    }

    void runSafely(Runnable step) {
        callSafely(() -> {
            step.run();
            return null;
        });
    }

    /** Leaves out errors in the spec and Parley's own limits, because the message did not cause them. */
    private List<RuleViolation> reportableViolations(CapturedHttpMessage<?> captured, List<RuleViolation> violations) {
        boolean isUnchecked = captured.isBodyMissing();
        List<RuleViolation> failing = new ArrayList<>(0);
        for (RuleViolation violation : captured.confirmedViolations(violations)) {
            if (violation.code().equals(ViolationCodes.SPEC)) {
                increment(GuardCounter.ERRORS);
            } else if (violation.code().equals(ViolationCodes.LIMIT)) {
                isUnchecked = true;
            } else if (!violation.isWarning()) {
                failing.add(violation);
            }
        }
        if (isUnchecked) {
            increment(GuardCounter.UNCHECKED_BODIES);
        }
        return failing;
    }

    private void report(ValidatedRequest checked, boolean isOfRequest, List<RuleViolation> violations) {
        if (violations.isEmpty()) {
            return;
        }
        if (logsFindings || !listeners.isEmpty()) {
            ViolationRedactor redactor = new ViolationRedactor(validator, checked.request());
            List<Violation> redacted =
                    violations.stream().<Violation>map(redactor::withoutValues).toList();
            Finding finding = new Finding(checked.endpoint().map(Endpoint::id).orElse(""), isOfRequest, redacted);
            if (logsFindings) {
                runSafely(() -> log.logFinding(finding));
            }
            listeners.forEach(listener -> runSafely(() -> listener.accept(finding)));
        }
        increment(isOfRequest ? GuardCounter.INVALID_REQUESTS : GuardCounter.INVALID_RESPONSES);
    }
}
