package dev.parley.internal.validation;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.Limits;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.Call;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Validates requests and responses against a spec, for the mock, replay and the command line. Invalid input produces a
 * violation, never an exception.
 */
public final class Checker {
    private final OpenApi spec;
    private final Severities severities;
    private final Secrets secrets;
    private final @Nullable SecondOpinion second;

    private Checker(OpenApi spec, Severities severities, Secrets secrets, @Nullable SecondOpinion second) {
        this.spec = spec;
        this.severities = severities;
        this.secrets = secrets;
        this.second = second;
    }

    public static Checker of(OpenApi spec, ProjectContext settings) {
        Checker checker = new Checker(spec, Severities.of(settings), new Secrets(spec, settings), null);
        return settings.flag(Setting.SECOND_VALIDATOR) ? checker.withSecondValidator() : checker;
    }

    /**
     * Returns a copy in which a rule is a warning or an error, for one operation or for
     * {@link Severities#EVERY_OPERATION}.
     */
    public Checker withRule(String code, String operation, boolean isWarning) {
        return new Checker(spec, severities.with(code, operation, isWarning), secrets, second);
    }

    /** Returns a copy that also runs swagger-request-validator. */
    public Checker withSecondValidator() {
        try {
            Class.forName(
                    "com.atlassian.oai.validator.OpenApiInteractionValidator", false, Checker.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new ParleyException(
                    "The second validator is not on the class path. Add the dependency"
                            + " com.atlassian.oai:swagger-request-validator-core:2.46.1, or switch "
                            + Setting.SECOND_VALIDATOR + " off.",
                    e);
        }
        return new Checker(spec, severities, secrets, SecondOpinion.on(spec));
    }

    public OpenApi spec() {
        return spec;
    }

    public Secrets secrets() {
        return secrets;
    }

    /**
     * Routes and validates a request. If several operations have the same template, the first one that the request
     * conforms to is used.
     */
    public CheckedRequest request(Request request) {
        CheckedRequest best = null;
        for (Route route : spec.router().routes(request.method(), request.path())) {
            CheckedRequest checked = request(route, request);
            if (best == null || rank(checked) < rank(best)) {
                best = checked;
            }
        }
        return best != null ? best : unrouted(request);
    }

    /** Validates a request against one operation, even if routing would select another. */
    public CheckedRequest request(Endpoint endpoint, Request request) {
        return spec.router()
                .route(endpoint, request.path())
                .map(route -> request(route, request))
                .orElseGet(() -> unrouted(request));
    }

    /**
     * Validates a response. {@code method} is the request's method, which can be {@code HEAD} for a {@code GET}
     * operation.
     */
    public List<Fault> response(Endpoint endpoint, String method, Response response) {
        Findings findings = new Findings(secrets);
        try {
            ResponseRules.check(endpoint, method, response, findings);
            if (second != null) {
                findings.faults().addAll(second.of(endpoint, response));
            }
        } catch (SpecFlaw flaw) {
            findings.add(flaw);
        }
        return severities.apply(findings.faults(), endpoint.id());
    }

    private CheckedRequest request(Route route, Request request) {
        Findings findings = new Findings(secrets);
        Optional<Call> call = Optional.empty();
        try {
            call = Optional.of(new RequestRules(route, request, findings).check());
            if (second != null) {
                findings.faults().addAll(second.of(route, request));
            }
        } catch (SpecFlaw flaw) {
            findings.add(flaw);
        }
        return new CheckedRequest(
                request,
                Optional.of(route),
                call,
                severities.apply(findings.faults(), route.endpoint().id()));
    }

    private static int rank(CheckedRequest checked) {
        return checked.faults().size() + (checked.isValid() ? 0 : Limits.VIOLATIONS);
    }

    private CheckedRequest unrouted(Request request) {
        Set<String> methods = spec.router().methods(request.path());
        Fault fault = methods.isEmpty() || methods.contains(request.method())
                ? unknownPath(request)
                : Fault.of(Codes.METHOD, "method", String.join(" or ", methods), request.method(), spec.name());
        return new CheckedRequest(
                request,
                Optional.empty(),
                Optional.empty(),
                severities.apply(List.of(fault), Severities.EVERY_OPERATION));
    }

    private Fault unknownPath(Request request) {
        String actual = Text.shorten(request.path(), 200);
        return spec.router()
                .nearest(request.method(), request.path())
                .map(nearest -> Fault.of(
                        Codes.PATH,
                        "path",
                        "a path of the spec (the nearest is " + nearest + ")",
                        actual,
                        nearest.node()))
                .orElseGet(
                        () -> Fault.of(Codes.PATH, "path", "a path of the spec, which has none", actual, spec.name()));
    }
}
