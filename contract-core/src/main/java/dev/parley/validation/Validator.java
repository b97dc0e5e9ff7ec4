package dev.parley.validation;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.Severities;
import dev.parley.spec.Operation;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Validates requests and responses against a spec, with the same rules as the mock and replay. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Validation result = Validator.of(Spec.load("castle-service.yaml")).validate(request, response);
 * assertTrue(result.isValid(), result::toString);
 * }</pre>
 */
public final class Validator {
    private final Checker checker;

    private Validator(Checker checker) {
        this.checker = checker;
    }

    /**
     * Returns a validator that uses the settings {@code parley.warn}, {@code parley.fail} and {@code parley.redact}.
     */
    public static Validator of(Spec spec) {
        return new Validator(Checker.of(OpenApi.of(spec), ProjectContext.ofProcess()));
    }

    /** Returns a copy that reports the rule with this {@linkplain Violation#code() code} as a warning. */
    public Validator warnOn(String code) {
        return new Validator(checker.withRule(code, Severities.EVERY_OPERATION, true));
    }

    /** Returns a copy that reports the rule with this code as a warning, for one operation only. */
    public Validator warnOn(String code, String operation) {
        return new Validator(
                checker.withRule(code, checker.spec().operation(operation).id(), true));
    }

    /** Returns a copy that reports the rule with this code as an error, even if it is a warning by default. */
    public Validator failOn(String code) {
        return new Validator(checker.withRule(code, Severities.EVERY_OPERATION, false));
    }

    /**
     * Returns a copy that also runs swagger-request-validator, as the setting {@code parley.secondValidator} does.
     *
     * @throws dev.parley.ParleyException if that library is not on the class path, or cannot load the spec
     */
    public Validator withSecondValidator() {
        return new Validator(checker.withSecondValidator());
    }

    /** Validates a request. Its path may include or omit the spec's base path. */
    public Validation validate(Request request) {
        CheckedRequest checked = checker.request(request);
        return new Validation(checked.endpoint().map(Operation.class::cast), checked.faults());
    }

    /** Validates a request and its response. */
    public Validation validate(Request request, Response response) {
        CheckedRequest checked = checker.request(request);
        List<Fault> faults = new ArrayList<>(checked.faults());
        checked.endpoint().ifPresent(endpoint -> faults.addAll(checker.response(endpoint, request.method(), response)));
        return new Validation(checked.endpoint().map(Operation.class::cast), faults);
    }

    /** Validates a response without its request. Name the operation by its id, or by its method and path. */
    public Validation validate(String operation, Response response) {
        Endpoint endpoint = checker.spec().operation(operation);
        return new Validation(Optional.of(endpoint), checker.response(endpoint, endpoint.method(), response));
    }
}
