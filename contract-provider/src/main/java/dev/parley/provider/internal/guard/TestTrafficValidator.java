package dev.parley.provider.internal.guard;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.Lazy;
import dev.parley.internal.http.HeaderFields;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.provider.internal.report.VerificationReportEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Validates the requests and responses of a provider's own tests against the spec, and records their coverage. */
public final class TestTrafficValidator {
    private final OpenApiValidator validator;
    private final String specName;
    private final GuardPathFilter paths;
    private final String basePath;
    private final Lazy<TestResultCollector> collector;

    public TestTrafficValidator(OpenApiSpec spec, ProjectContext project, List<String> excluded) {
        this.validator = OpenApiValidator.of(spec, project);
        this.specName = spec.name();
        this.paths = new GuardPathFilter(List.of(), excluded);
        this.basePath = ("/" + project.get(Setting.BASE_PATH).orElse(""))
                .replaceAll("/+", "/")
                .replaceFirst("/$", "");
        this.collector = new Lazy<>(() -> TestResultCollector.ofGuards(spec, project));
    }

    public boolean includes(String target) {
        return paths.includes(Text.before(withoutBasePath(target), '?'));
    }

    public void check(CapturedHttpMessage<Request> sent, CapturedHttpMessage<Response> received) {
        Request request =
                sent.message().withTarget(withoutBasePath(sent.message().target()));
        if (!paths.includes(request.path()) || HeaderFields.isPreflight(request)) {
            return;
        }
        ValidatedRequest checked = validator.validateRequest(request);
        List<RuleViolation> requestViolations = sent.confirmedViolations(checked.violations());
        int status = received.message().status();
        boolean wasRejected = status / 100 == 4 && RuleViolation.hasErrors(requestViolations);
        List<RuleViolation> violations = new ArrayList<>(wasRejected ? List.of() : requestViolations);
        checked.endpoint().ifPresent(endpoint -> {
            List<RuleViolation> all = validator.validateResponse(endpoint, request.method(), received.message());
            for (RuleViolation violation : received.confirmedViolations(all)) {
                boolean isTolerated = wasRejected && violation.code().equals(ViolationCodes.STATUS);
                violations.add(isTolerated ? violation.asWarning() : violation);
            }
        });
        String name = checked.endpoint()
                .map(Endpoint::toString)
                .orElse(request.method() + " " + ViolationRedactor.redactPath(request.path()));
        String headline = !wasRejected && RuleViolation.hasErrors(requestViolations)
                ? name + " returned " + status + " to a request that breaks " + specName + ", but should return a 4xx"
                : headline(name, status);
        violations.replaceAll(new ViolationRedactor(validator, request)::withoutCredentials);
        failOrRecord(headline, violations, checked.endpoint(), status);
    }

    public void check(String operation, Response response) {
        Endpoint endpoint = validator.spec().operation(operation);
        failOrRecord(endpoint, response.status(), validator.validateResponse(endpoint, endpoint.method(), response));
    }

    public void check(String operation, int status, @Nullable Object body) {
        Endpoint endpoint = validator.spec().operation(operation);
        Optional<DeclaredContent> content = endpoint.declaredResponse(status).stream()
                .flatMap(declared -> declared.contents().stream())
                .filter(each -> each.mediaType().isJson() && !each.mediaType().isRange())
                .findFirst();
        MediaType type = content.map(DeclaredContent::mediaType).orElse(MediaType.JSON);
        Response empty = Response.of(status);
        Response response = body == null ? empty : empty.withBody(type.toString(), toJson(body, content));
        List<RuleViolation> violations =
                new ArrayList<>(validator.validateResponse(endpoint, endpoint.method(), response));
        violations.removeIf(violation -> violation.code().equals(ViolationCodes.MISSING_HEADER));
        failOrRecord(endpoint, status, violations);
    }

    /** A string is treated as JSON text, unless the schema allows a string. */
    private static String toJson(Object body, Optional<DeclaredContent> content) {
        boolean isJsonText = body instanceof CharSequence
                && content.map(declared -> declared.schema().shape())
                        .filter(shape -> !shape.types().isEmpty() && !shape.mayBe("string"))
                        .isPresent();
        return isJsonText ? body.toString() : Json.compact(JavaJsonConverter.toJson(body));
    }

    private void failOrRecord(Endpoint endpoint, int status, List<RuleViolation> violations) {
        failOrRecord(headline(endpoint.toString(), status), violations, Optional.of(endpoint), status);
    }

    private void failOrRecord(
            String headline, List<RuleViolation> violations, Optional<Endpoint> endpoint, int status) {
        if (RuleViolation.hasErrors(violations)) {
            throw new AssertionError(Text.printable(headline) + "\n" + ViolationTable.format(violations, "  "));
        }
        endpoint.ifPresent(reached -> {
            violations.forEach(warning -> validator.project().warn(reached.id() + ": " + warning.summaryWithCode()));
            collector.get().recordCoverage(VerificationReportEntry.Kind.GUARD, reached.id(), status);
        });
    }

    private String headline(String operation, int status) {
        return "The " + status + " response of " + operation + " breaks " + specName;
    }

    private String withoutBasePath(String target) {
        return target.startsWith(basePath + "/") ? target.substring(basePath.length()) : target;
    }
}
