package dev.parley.validation;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleSeverities;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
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
    private final OpenApiValidator validator;

    private Validator(OpenApiValidator validator) {
        this.validator = validator;
    }

    /** Returns a validator with the settings {@code parley.warn}, {@code parley.fail} and {@code parley.redact}. */
    public static Validator of(Spec spec) {
        return new Validator(OpenApiValidator.of(OpenApiSpec.of(spec), ProjectContext.ofProcess()));
    }

    /** Returns a copy that reports the rule with this {@linkplain Violation#code() code} as a warning. */
    public Validator warnOn(String code) {
        return new Validator(validator.withSeverity(code, RuleSeverities.EVERY_OPERATION, true));
    }

    /** Returns a copy that reports the rule with this code as a warning, for one operation only. */
    public Validator warnOn(String code, String operation) {
        return new Validator(validator.withSeverity(
                code, validator.spec().operation(operation).id(), true));
    }

    /** Returns a copy that reports the rule with this code as an error, even if it is a warning by default. */
    public Validator failOn(String code) {
        return new Validator(validator.withSeverity(code, RuleSeverities.EVERY_OPERATION, false));
    }

    /**
     * Returns a copy that also runs swagger-request-validator, as the setting {@code parley.secondValidator} does.
     *
     * @throws dev.parley.ParleyException if that library is not on the class path, or cannot load the spec
     */
    public Validator withSecondValidator() {
        return new Validator(validator.withSecondValidator());
    }

    /** Validates a request. Its path may include or omit the spec's base path. */
    public Validation validate(Request request) {
        ValidatedRequest validated = validator.validateRequest(request);
        return new Validation(validated.endpoint().map(Operation.class::cast), validated.violations());
    }

    /** Validates a request and its response. */
    public Validation validate(Request request, Response response) {
        ValidatedRequest validated = validator.validateRequest(request);
        List<RuleViolation> violations = new ArrayList<>(validated.violations());
        Optional<Endpoint> endpoint = validated.endpoint();
        endpoint.ifPresent(found -> violations.addAll(validator.validateResponse(found, request.method(), response)));
        return new Validation(endpoint.map(Operation.class::cast), violations);
    }

    /** Validates a response without its request. Name the operation by its id, or by its method and path. */
    public Validation validate(String operation, Response response) {
        Endpoint endpoint = validator.spec().operation(operation);
        return new Validation(Optional.of(endpoint), validator.validateResponse(endpoint, endpoint.method(), response));
    }
}
