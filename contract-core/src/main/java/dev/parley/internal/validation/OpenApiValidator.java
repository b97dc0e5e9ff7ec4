package dev.parley.internal.validation;

import static dev.parley.internal.validation.ViolationCodes.METHOD;
import static dev.parley.internal.validation.ViolationCodes.PATH;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.DecodedRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Validates requests and responses against a spec. Invalid input produces a violation, never an exception. */
public record OpenApiValidator(
        OpenApiSpec spec,
        RuleSeverities severities,
        SecretDetector secrets,
        @Nullable SwaggerValidatorAdapter secondValidator) {

    public static OpenApiValidator of(OpenApiSpec spec, ProjectContext project) {
        OpenApiValidator validator =
                new OpenApiValidator(spec, RuleSeverities.of(project), new SecretDetector(spec, project), null);
        return project.flag(Setting.SECOND_VALIDATOR) ? validator.withSecondValidator() : validator;
    }

    /** Makes a rule a warning or an error in a copy, for one operation or {@link RuleSeverities#EVERY_OPERATION}. */
    public OpenApiValidator withSeverity(String code, String operation, boolean isWarning) {
        return new OpenApiValidator(spec, severities.with(code, operation, isWarning), secrets, secondValidator);
    }

    /** Returns a copy that also runs swagger-request-validator. */
    public OpenApiValidator withSecondValidator() {
        try {
            ClassLoader loader = OpenApiValidator.class.getClassLoader();
            Class.forName("com.atlassian.oai.validator.OpenApiInteractionValidator", false, loader);
        } catch (ClassNotFoundException e) {
            String message = "The second validator is not on the class path. Add the dependency"
                    + " com.atlassian.oai:swagger-request-validator-core:2.46.1, or switch ";
            throw new ParleyException(message + Setting.SECOND_VALIDATOR + " off.", e);
        }
        return new OpenApiValidator(spec, severities, secrets, SwaggerValidatorAdapter.forSpec(spec, project()));
    }

    public ProjectContext project() {
        return secrets.project();
    }

    /** Routes and validates a request. Among operations with the same template, it uses the first that is satisfied. */
    public ValidatedRequest validateRequest(Request request) {
        ValidatedRequest best = null;
        for (MatchedRoute route : spec.router().routes(request.method(), request.path())) {
            ValidatedRequest validated = validateRequest(route, request);
            if (best == null || rank(validated) < rank(best)) {
                best = validated;
            }
        }
        return best != null ? best : unmatchedRequest(request);
    }

    /** Validates a request against one operation, even if routing would select another. */
    public ValidatedRequest validateRequest(Endpoint endpoint, Request request) {
        return spec.router()
                .route(endpoint, request.path())
                .map(route -> validateRequest(route, request))
                .orElseGet(() -> unmatchedRequest(request));
    }

    /** Validates a response. {@code method} is the request's, which can be {@code HEAD} for a {@code GET} operation. */
    public List<RuleViolation> validateResponse(Endpoint endpoint, String method, Response response) {
        ViolationCollector collector = new ViolationCollector(secrets, new ArrayList<>());
        try {
            ResponseValidator.validate(endpoint, method, response, collector);
            if (secondValidator != null) {
                collector.violations().addAll(secondValidator.validate(endpoint, response));
            }
        } catch (InvalidSpecException e) {
            collector.add(e);
        }
        return severities.apply(collector.violations(), endpoint.id());
    }

    private ValidatedRequest validateRequest(MatchedRoute route, Request request) {
        ViolationCollector collector = new ViolationCollector(secrets, new ArrayList<>());
        Endpoint endpoint = route.endpoint();
        Optional<DecodedRequest> decoded = Optional.empty();
        try {
            decoded = Optional.of(new RequestValidator(endpoint, request, collector).validate(route));
            if (secondValidator != null) {
                collector.violations().addAll(secondValidator.validate(route, request));
            }
        } catch (InvalidSpecException e) {
            collector.add(e);
        }
        List<RuleViolation> violations = severities.apply(collector.violations(), endpoint.id());
        return new ValidatedRequest(request, Optional.of(route), decoded, violations);
    }

    private static int rank(ValidatedRequest validated) {
        return validated.violations().size() + (validated.isValid() ? 0 : InputLimits.VIOLATIONS);
    }

    private ValidatedRequest unmatchedRequest(Request request) {
        Set<String> methods = spec.router().methods(request.path());
        RuleViolation violation = methods.isEmpty() || methods.contains(request.method())
                ? unknownPath(request)
                : RuleViolation.of(METHOD, "method", String.join(" or ", methods), request.method(), spec.name());
        List<RuleViolation> violations = severities.apply(List.of(violation), RuleSeverities.EVERY_OPERATION);
        return new ValidatedRequest(request, Optional.empty(), Optional.empty(), violations);
    }

    private RuleViolation unknownPath(Request request) {
        String actual = Text.shorten(request.path(), 200);
        Endpoint nearest =
                spec.router().nearest(request.method(), request.path()).orElse(null);
        if (nearest == null) {
            return RuleViolation.of(PATH, "path", "a path of the spec, which has none", actual, spec.name());
        }
        String expected = "a path of the spec (the nearest is " + nearest + ")";
        return RuleViolation.of(PATH, "path", expected, actual, nearest.node());
    }
}
