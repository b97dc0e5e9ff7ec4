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
 * Checks requests and responses against a spec, with the same rules as the mock and replay. Immutable and thread-safe.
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

    /** A validator that follows the settings {@code parley.warn}, {@code parley.fail} and {@code parley.redact}. */
    public static Validator of(Spec spec) {
        return new Validator(Checker.of(OpenApi.of(spec), ProjectContext.ofProcess()));
    }

    /** A copy in which the rule with this {@linkplain Violation#code() code} only warns. */
    public Validator warnOn(String code) {
        return new Validator(checker.withRule(code, Severities.EVERY_OPERATION, true));
    }

    /** A copy in which the rule with this code only warns, for one operation. */
    public Validator warnOn(String code, String operation) {
        return new Validator(
                checker.withRule(code, checker.spec().operation(operation).id(), true));
    }

    /** A copy in which the rule with this code fails, though it is a warning by default. */
    public Validator failOn(String code) {
        return new Validator(checker.withRule(code, Severities.EVERY_OPERATION, false));
    }

    /**
     * A copy that also asks swagger-request-validator, as the setting {@code parley.secondValidator} does.
     *
     * @throws dev.parley.ParleyException if that library is not on the class path, or cannot load the spec
     */
    public Validator withSecondValidator() {
        return new Validator(checker.withSecondValidator());
    }

    /** Checks a request. Its path may have the spec's base path or not. */
    public Validation validate(Request request) {
        CheckedRequest checked = checker.request(request);
        return new Validation(checked.endpoint().map(Operation.class::cast), checked.faults());
    }

    /** Checks a request and its response. */
    public Validation validate(Request request, Response response) {
        CheckedRequest checked = checker.request(request);
        List<Fault> faults = new ArrayList<>(checked.faults());
        checked.endpoint().ifPresent(endpoint -> faults.addAll(checker.response(endpoint, request.method(), response)));
        return new Validation(checked.endpoint().map(Operation.class::cast), faults);
    }

    /** Checks a response alone, as an answer of the operation with this id, or this method and path. */
    public Validation validate(String operation, Response response) {
        Endpoint endpoint = checker.spec().operation(operation);
        return new Validation(Optional.of(endpoint), checker.response(endpoint, endpoint.method(), response));
    }
}
